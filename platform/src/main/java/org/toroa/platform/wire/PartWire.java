package org.toroa.platform.wire;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.protobuf.Message;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.toroa.models.cube.Cube;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.method.Work;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Draws;
import org.toroa.models.sefra.Sampling;
import org.toroa.platform.log.Blobs;
import org.toroa.proto.common.v1.CommonProto;
import org.toroa.proto.sefra.v1.ProductsProto;
import org.toroa.proto.sefra.v1.RecordsProto;

/** What passes between steps, to and from bytes. The large parts have messages, and any other is JSON. */
@API(status = API.Status.INTERNAL)
public final class PartWire {
    /** All of a work but its parts. */
    public record State(Settings settings, Findings findings, SortedMap<String, String> inputSha256) {}

    /** Made at first use, since SEFRA has no need of it. */
    private static final class Json {
        private static final Gson GSON =
                new GsonBuilder().serializeSpecialFloatingPointValues().create();
    }

    private PartWire() {}

    public static byte[] write(Object part) {
        return message(part)
                .map(Message::toByteArray)
                .orElseGet(() -> Json.GSON.toJson(part).getBytes(StandardCharsets.UTF_8));
    }

    private static Optional<Message> message(Object part) {
        if (part instanceof State state) {
            return Optional.of(ProductsProto.Study.newBuilder()
                    .setSettings(SettingsWire.write(state.settings))
                    .setWarnings(FindingsWire.write(state.findings))
                    .putAllInputSha256(state.inputSha256)
                    .build());
        }
        if (part instanceof Work.Tables tables) {
            return Optional.of(ProductsProto.Study.newBuilder()
                    .addAllTables(tables.all().stream()
                            .map(table -> TextWire.write(table).toBuilder()
                                    .setFile(table.place().file())
                                    .build())
                            .toList())
                    .build());
        }
        if (part instanceof Assessment assessment) {
            return Optional.of(AssessmentWire.write(assessment));
        }
        if (part instanceof Cube cube) {
            return Optional.of(CubeWire.write(cube));
        }
        if (part instanceof Records records) {
            return Optional.of(RecordsWire.write(List.of(records)).getParts(0));
        }
        if (part instanceof Draws draws) {
            return Optional.of(FitWire.write(draws));
        }
        return part instanceof Sampling sampling ? Optional.of(FitWire.write(sampling)) : Optional.empty();
    }

    public static State readState(byte[] stored) {
        ProductsProto.Study message = Blobs.parse(stored, ProductsProto.Study.parser());
        return new State(
                SettingsWire.read(message.getSettings()),
                FindingsWire.read(message.getWarnings()),
                new TreeMap<>(message.getInputSha256Map()));
    }

    /** Takes the settings of the work that the part is of. */
    public static <T> T read(Class<T> type, byte[] stored, Settings settings) {
        Object part;
        if (type == Work.Tables.class) {
            part = new Work.Tables(Blobs.parse(stored, ProductsProto.Study.parser()).getTablesList().stream()
                    .map(table -> TextWire.read(table.getFile(), table))
                    .toList());
        } else if (type == Findings.class) {
            part = errors(Blobs.parse(stored, CommonProto.Failure.parser()));
        } else if (type == Assessment.class) {
            part = AssessmentWire.read(Blobs.parse(stored, ProductsProto.Assessment.parser()));
        } else if (type == Cube.class) {
            part = CubeWire.read(Blobs.parse(stored, ProductsProto.Cube.parser()));
        } else if (type == Records.class) {
            part = RecordsWire.read(RecordsProto.FileRecords.newBuilder()
                            .addParts(Blobs.parse(stored, RecordsProto.Records.parser()))
                            .build())
                    .get(0);
        } else if (type == Draws.class) {
            part = FitWire.read(Blobs.parse(stored, ProductsProto.Draws.parser()));
        } else if (type == Sampling.class) {
            part = FitWire.read(
                    Blobs.parse(stored, ProductsProto.Sampling.parser()),
                    settings.sampler().chains());
        } else {
            part = Json.GSON.fromJson(new String(stored, StandardCharsets.UTF_8), type);
        }
        return type.cast(part);
    }

    /** A cause that is no fault of the input is for the administrator alone, as a stage's is. */
    private static Findings errors(CommonProto.Failure failure) {
        Findings errors = FindingsWire.read(failure.getFindings());
        if (!failure.hasFindings()) {
            errors.error(new Finding(Finding.Kind.ACROSS_FLEETS, Place.PROJECT, failure.getCause() + ".", ""));
        }
        return errors;
    }
}
