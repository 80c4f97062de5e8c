package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;

/** State that follows from a topic's events alone, so every replica reaches the same. Safe to read from any thread. */
public interface Fold {
    void apply(String project, byte[] event, long offset) throws InvalidProtocolBufferException;

    /** A fold whose topic is kept for ever, and is therefore worth a snapshot. */
    interface Lasting extends Fold {
        byte[] save();

        void restore(byte[] saved) throws InvalidProtocolBufferException;
    }
}
