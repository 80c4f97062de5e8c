package org.toroa.platform.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.toroa.proto.log.v1.Batch;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.log.v1.ImportStep;
import org.toroa.proto.log.v1.Submission;

class BookTest {
    private static Batch.Builder batch(String name, long version, String content) {
        return Batch.newBuilder()
                .setName(name)
                .setVersion(version)
                .setSourceSha256(content)
                .setRecords(Blob.newBuilder().setSha256(content));
    }

    private static Submission.Builder sending(Batch.Builder batch) {
        return Submission.newBuilder().addBatches(batch);
    }

    private static Map<String, String> contents(Book book) {
        Map<String, String> contents = new TreeMap<>();
        book.newest().getBatchesList().forEach(batch -> contents.put(batch.getName(), batch.getSourceSha256()));
        return contents;
    }

    /** Contents repeat between versions, and the book is saved and restored on the way. */
    @Property(seed = "1", tries = 300)
    void theHighestVersionStandsInAnyOrderAndWithAnyRepeats(@ForAll long seed) {
        Random random = new Random(seed);
        List<Submission> sent = new ArrayList<>();
        Map<String, String> expected = new TreeMap<>();
        for (String name : List.of("a", "b", "c")) {
            for (int version = 1, last = 1 + random.nextInt(4); version <= last; version++) {
                if (random.nextInt(4) > 0) {
                    expected.put(name, "content " + random.nextInt(2));
                    sent.add(sending(batch(name, version, expected.get(name))).build());
                }
                if (random.nextInt(4) == 0) {
                    expected.remove(name);
                    sent.add(sending(Batch.newBuilder()
                                    .setName(name)
                                    .setVersion(version)
                                    .setWithdrawn(true))
                            .build());
                }
            }
        }
        sent.addAll(List.copyOf(sent));
        Collections.shuffle(sent, random);
        Book book = new Book("p");
        for (int offset = 0; offset < sent.size(); offset++) {
            Map<String, String> before = contents(book);
            long revision = book.revision();
            assertThat(book.apply(sent.get(offset), offset)).isTrue();
            assertThat(book.revision() - revision).isEqualTo(contents(book).equals(before) ? 0 : 1);
            book = random.nextBoolean() ? Book.restore(book.save()) : book;
        }
        assertThat(contents(book)).isEqualTo(expected);
    }

    /** As when two replicas of ingest each checked a submission before the other's was in the log. */
    @Test
    void aSubmissionThatLostARaceIsVoidWhole() {
        Book book = new Book("p");
        book.apply(sending(batch("settings", 0, "old").setReference(true)).build(), 0);
        String oldBasis = Book.basis(book.reference());
        book.apply(sending(batch("trip", 1, "one")).setKey("key").build(), 1);
        book.apply(sending(batch("settings", 0, "new").setReference(true)).build(), 2);
        Submission.Builder other = sending(batch("other", 1, "x"));
        for (Submission.Builder late : List.of(
                other.clone().setKey("key"),
                other.clone().setBasis(oldBasis),
                other.clone().setOnlyAtRevision(2),
                other.clone().addBatches(batch("trip", 1, "another")))) {
            assertThat(book.apply(late.build(), 3)).isFalse();
        }
        assertThat(contents(book)).isEqualTo(Map.of("settings", "new", "trip", "one"));
        assertThat(book.apply(
                        other.setBasis(Book.basis(book.reference()))
                                .setOnlyAtRevision(3)
                                .build(),
                        4))
                .isTrue();
    }

    @Test
    void anImportThatIsCutShortIsDoneAgainAndIsNotDueUntilItEnds() {
        List<Submission> steps = new ArrayList<>();
        for (Submission.Builder event : List.of(
                Submission.newBuilder(),
                sending(batch("a", 0, "1")),
                sending(batch("a", 0, "2")),
                Submission.newBuilder())) {
            steps.add(event.setImportStep(ImportStep.newBuilder()
                            .setExportSha256("e")
                            .setIndex(steps.size())
                            .setLast(steps.size() == 3))
                    .build());
        }
        Book book = new Book("p");
        steps.subList(0, 3).forEach(step -> book.apply(step, 0));
        assertThat(book.apply(sending(batch("b", 0, "1")).build(), 0)).isFalse();
        assertThat(book.due()).isEmpty();
        steps.forEach(step -> book.apply(step, 0));
        assertThat(book.due())
                .singleElement()
                .satisfies(revision -> assertThat(revision.getNumber()).isEqualTo(2));
    }
}
