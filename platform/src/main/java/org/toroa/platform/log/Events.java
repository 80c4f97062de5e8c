package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.toroa.proto.log.v1.Submission;

/** A project's past events. The views keep only their offsets, so that memory does not grow with each event's size. */
public final class Events {
    private final Clients clients;
    private final OffsetReader reader;

    Events(Clients clients, OffsetReader reader) {
        this.clients = clients;
        this.reader = reader;
    }

    public <T> List<T> at(Topic topic, String project, List<Long> offsets, Parser<T> parser) {
        Map<Long, byte[]> found = new HashMap<>();
        reader.read(
                clients.partitionOf(topic, project),
                new TreeSet<>(offsets),
                event -> found.put(event.offset(), event.value()));
        List<T> events = new ArrayList<>();
        for (long offset : offsets) {
            byte[] event = found.get(offset);
            if (event == null) {
                throw new IllegalStateException("offset " + offset + " of " + topic.kafkaName() + " is missing");
            }
            events.add(Blobs.parse(event, parser));
        }
        return events;
    }

    /** Those that counted, whether or not they made a revision, oldest first. Replayed, they give the same book. */
    public List<Submission> submissions(String project, long lastOffset) {
        Book replay = new Book(project);
        List<Submission> counted = new ArrayList<>();
        reader.readThrough(clients.partitionOf(Topic.SUBMISSIONS, project), lastOffset, event -> {
            if (project.equals(event.key()) && event.value() != null) {
                try {
                    Submission submission = Ledger.parse(project, event.value());
                    if (replay.apply(submission, event.offset()) && submission.hasActor()) {
                        counted.add(submission);
                    }
                } catch (InvalidProtocolBufferException notToroas) {
                    // The view has passed over it too, and said so.
                }
            }
        });
        if (replay.lastOffset() != lastOffset) {
            throw new IllegalStateException("offset " + lastOffset + " of the submissions is missing");
        }
        return counted;
    }
}
