package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.toroa.proto.common.v1.CommonProto.Actor;
import org.toroa.proto.log.v1.Action;
import org.toroa.proto.log.v1.Decision;
import org.toroa.proto.log.v1.DecisionsState;

/** Each project's pins, releases, consents, exports and imports. */
public final class Decisions implements Fold.Lasting {
    /** By project, then id. */
    private final Map<String, Map<String, Decision>> projects = new TreeMap<>();

    Decisions() {}

    public static Decision.Builder draft(String project, Actor actor, Action action) {
        return Decision.newBuilder()
                .setFormatVersion(Format.VERSION)
                .setProject(project)
                .setId(UUID.randomUUID().toString())
                .setActor(actor)
                .setAction(action);
    }

    /** Oldest first. */
    public synchronized List<Decision> of(String project) {
        return List.copyOf(projects.getOrDefault(project, Map.of()).values());
    }

    /** Whether an owner's last word lets a release show its cells whose number of vessels is unknown. */
    public boolean consents(String project, String agency) {
        return of(project).stream()
                        .filter(decision -> decision.getAgency().equals(agency))
                        .map(Decision::getAction)
                        .filter(action -> action == Action.ACTION_CONSENT || action == Action.ACTION_REFUSE_CONSENT)
                        .reduce(Action.ACTION_REFUSE_CONSENT, (earlier, later) -> later)
                == Action.ACTION_CONSENT;
    }

    @Override
    public void apply(String project, byte[] event, long offset) throws InvalidProtocolBufferException {
        Decision decision = Decision.parseFrom(event);
        Format.checkEvent(decision.getFormatVersion(), decision.getProject(), project);
        add(decision);
    }

    private synchronized void add(Decision decision) {
        projects.computeIfAbsent(decision.getProject(), project -> new LinkedHashMap<>())
                .putIfAbsent(decision.getId(), decision);
    }

    @Override
    public synchronized byte[] save() {
        DecisionsState.Builder state = DecisionsState.newBuilder();
        projects.values().forEach(decisions -> state.addAllDecisions(decisions.values()));
        return state.build().toByteArray();
    }

    @Override
    public void restore(byte[] saved) throws InvalidProtocolBufferException {
        DecisionsState.parseFrom(saved).getDecisionsList().forEach(this::add);
    }
}
