package org.toroa.platform.stage;

import com.google.protobuf.Message;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.toroa.platform.Version;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Format;
import org.toroa.platform.log.Topic;
import org.toroa.proto.common.v1.CommonProto.Failure;
import org.toroa.proto.common.v1.CommonProto.Progress;
import org.toroa.proto.log.v1.Access;
import org.toroa.proto.log.v1.Audience;
import org.toroa.proto.log.v1.Batch;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.log.v1.Outcome;

/** One stage's work on one revision: what it may read, and what it has made. */
public final class Job {

    private final EventLog log;
    private final Stage stage;
    private final Outcome before;
    private final List<Batch> batches;
    private final Outcome.Builder outcome;

    Job(EventLog log, Stage stage, Outcome before, List<Batch> batches) {
        this.log = log;
        this.stage = stage;
        this.before = before;
        this.batches = batches;
        outcome = before.toBuilder().setFormatVersion(Format.VERSION).setToroaVersion(Version.TOROA);
    }

    public String project() {
        return before.getProject();
    }

    public long revision() {
        return before.getRevision();
    }

    /** The revision's inputs. Only the first stage is given them. */
    public List<Batch> batches() {
        return batches;
    }

    public Blobs blobs() {
        return log.blobs();
    }

    public MeterRegistry meters() {
        return log.meters();
    }

    public <T> T read(Product<T> product) {
        return product.read(log.blobs(), before);
    }

    /** Kept while the revision is recent or pinned. */
    public <T extends Message> void write(Product<T> product, T content) {
        write(product.name(), Topic.WORKING_CHUNKS, content.toByteArray());
    }

    public void write(String name, Topic topic, byte[] content) {
        outcome.putProducts(stage.product(name), log.blobs().put(topic, content));
    }

    /** Names as its own what another replica has stored. */
    void adopt(Map<String, Blob> products) {
        outcome.putAllProducts(products);
    }

    /** What the earlier stages made. */
    public Shelf shelf() {
        return Shelf.of(log.blobs(), before);
    }

    public void store(Made made) {
        writeAll(made.working(), Topic.WORKING_CHUNKS);
        writeAll(made.lasting(), Topic.RESULT_CHUNKS);
        made.audiences()
                .forEach((file, audience) ->
                        outcome.getAccessBuilder().putAudiences(file, Audience.valueOf("AUDIENCE_" + audience.name())));
    }

    /** By the names under which the outcome lists them. Together they wait for the disk once. */
    public void writeAll(SortedMap<String, byte[]> products, Topic topic) {
        Iterator<Blob> stored =
                log.blobs().putAll(topic, List.copyOf(products.values())).iterator();
        products.keySet().forEach(name -> outcome.putProducts(name, stored.next()));
    }

    /** A file of the result, whichever stage makes it. */
    public void writeFile(String name, Topic topic, byte[] content) {
        write(Made.FILES + name, topic, content);
    }

    /** Says who may see what of this revision. It holds even if the stage then fails. */
    public void restrict(Access access) {
        outcome.setAccess(access);
    }

    /** The name under which an outcome lists a file that a stage made. */
    public static String productOf(Stage stage, String file) {
        return stage.product(Made.FILES + file);
    }

    /** The name of the result's file that a product is, if it is one. */
    public static Optional<String> fileOf(String product) {
        return Made.fileOf(product);
    }

    /** Tells anyone who waits what share of this stage is done. */
    public void progress(double fraction) {
        log.report(Progress.newBuilder()
                .setProject(project())
                .setRevision(revision())
                .setStage(stage.toString())
                .setFraction(fraction)
                .build());
    }

    /** So far, with what the earlier stages made. */
    public Outcome outcome() {
        return outcome.build();
    }

    Outcome failed(Failure.Builder failure) {
        return outcome().toBuilder().clearProducts().setFailure(failure).build();
    }
}
