package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.toroa.proto.common.v1.CommonProto.Progress;

/** The last word on each project's work in hand. */
public final class ProgressBoard implements Fold {
    private final Map<String, Progress> projects = new ConcurrentHashMap<>();

    ProgressBoard() {}

    public Optional<Progress> of(String project) {
        return Optional.ofNullable(projects.get(project));
    }

    @Override
    public void apply(String project, byte[] event, long offset) throws InvalidProtocolBufferException {
        projects.put(project, Progress.parseFrom(event));
    }
}
