package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.toroa.proto.log.v1.LedgerState;
import org.toroa.proto.log.v1.Submission;

/** Every project's inputs. */
public final class Ledger implements Fold.Lasting {
    private final Map<String, Book> books = new ConcurrentSkipListMap<>();

    Ledger() {}

    /** An empty one for a project that has no submission. */
    public Book of(String project) {
        Book book = books.get(project);
        return book == null ? new Book(project) : book;
    }

    /** In order of name. */
    public List<String> projects() {
        return books.keySet().stream().filter(project -> of(project).exists()).toList();
    }

    static Submission parse(String project, byte[] event) throws InvalidProtocolBufferException {
        Submission submission = Submission.parseFrom(event);
        Format.checkEvent(submission.getFormatVersion(), submission.getProject(), project);
        return submission;
    }

    @Override
    public void apply(String project, byte[] event, long offset) throws InvalidProtocolBufferException {
        Submission submission = parse(project, event);
        books.computeIfAbsent(project, Book::new).apply(submission, offset);
    }

    @Override
    public byte[] save() {
        LedgerState.Builder state = LedgerState.newBuilder();
        books.values().forEach(book -> state.addBooks(book.save()));
        return state.build().toByteArray();
    }

    @Override
    public void restore(byte[] saved) throws InvalidProtocolBufferException {
        LedgerState.parseFrom(saved).getBooksList().forEach(book -> books.put(book.getProject(), Book.restore(book)));
    }
}
