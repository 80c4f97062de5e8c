package org.toroa.platform.wire;

import java.util.TreeMap;
import org.toroa.models.method.Work;
import org.toroa.models.study.Study;
import org.toroa.platform.log.Blobs;
import org.toroa.proto.sefra.v1.ProductsProto;

/** @deprecated Toroa itself uses {@link PartWire}. */
@Deprecated
public final class StudyWire {
    private StudyWire() {}

    public static ProductsProto.Study write(Study study) {
        return parse(PartWire.write(new PartWire.State(study.project(), study.findings(), study.inputSha256())))
                .toBuilder()
                .mergeFrom(parse(PartWire.write(new Work.Tables(study.tables()))))
                .putAllRecords(study.records())
                .build();
    }

    public static Study read(ProductsProto.Study message) {
        byte[] stored = message.toByteArray();
        PartWire.State state = PartWire.readState(stored);
        return new Study(
                state.settings(),
                PartWire.read(Work.Tables.class, stored, state.settings()).all(),
                state.findings(),
                state.inputSha256(),
                new TreeMap<>(message.getRecordsMap()));
    }

    private static ProductsProto.Study parse(byte[] stored) {
        return Blobs.parse(stored, ProductsProto.Study.parser());
    }
}
