package org.toroa.ingest.text;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Splits the next batch of rows on another thread while this batch is being read. Rows and faults keep their order. */
final class ReadAhead implements CellStream {
    private static final int BATCH_BYTES = 1 << 19;

    /** Rows laid end to end. Each is its size, whether it spans lines, its line in two halves, and its cells' limits. */
    private static final class Batch {
        private byte[] bytes = new byte[1 << 12];
        private int[] numbers = new int[1 << 12];
        private int byteCount;
        private int numberCount;
        private boolean last;
        private @Nullable RuntimeException fault;

        void add(Cells row) {
            int from = row.size == 0 ? 0 : row.starts[0];
            int length = row.size == 0 ? 0 : row.ends[row.size - 1] - from;
            if (byteCount + length > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (byteCount + length));
            }
            if (numberCount + 2 * row.size + 4 > numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * (numberCount + 2 * row.size + 4));
            }
            System.arraycopy(row.bytes, from, bytes, byteCount, length);
            int at = numberCount;
            numbers[at++] = row.size;
            numbers[at++] = row.spansLines ? 1 : 0;
            numbers[at++] = (int) (row.line >>> Integer.SIZE);
            numbers[at++] = (int) row.line;
            for (int cell = 0; cell < row.size; cell++) {
                numbers[at++] = row.starts[cell] - from + byteCount;
                numbers[at++] = row.ends[cell] - from + byteCount;
            }
            numberCount = at;
            byteCount += length;
        }

        /** Returns where the next row is. */
        int get(int start, Cells row) {
            int at = start;
            row.bytes = bytes;
            row.size = numbers[at++];
            row.spansLines = numbers[at++] == 1;
            row.line = (long) numbers[at++] << Integer.SIZE | Integer.toUnsignedLong(numbers[at++]);
            for (int cell = 0; cell < row.size; cell++) {
                row.starts[cell] = numbers[at++];
                row.ends[cell] = numbers[at++];
            }
            return at;
        }
    }

    private final CellStream source;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private Future<Batch> coming;
    private Batch current = new Batch();
    private int position;

    ReadAhead(CellStream source) {
        this.source = source;
        coming = thread.submit(() -> fill(new Batch()));
    }

    private Batch fill(Batch batch) throws IOException {
        Cells row = new Cells();
        batch.byteCount = 0;
        batch.numberCount = 0;
        try {
            while (!batch.last && batch.byteCount + batch.numberCount < BATCH_BYTES) {
                if (source.next(row)) {
                    batch.add(row);
                } else {
                    batch.last = true;
                }
            }
        } catch (RuntimeException e) {
            batch.fault = e;
            batch.last = true;
        }
        return batch;
    }

    @Override
    public boolean next(Cells cells) throws IOException {
        while (position == current.numberCount) {
            if (current.fault != null) {
                throw current.fault;
            }
            if (current.last) {
                return false;
            }
            swap();
        }
        position = current.get(position, cells);
        return true;
    }

    private void swap() throws IOException {
        Batch spent = current;
        try {
            current = coming.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            throw new IOException(e);
        }
        position = 0;
        if (!current.last) {
            coming = thread.submit(() -> fill(spent));
        }
    }

    @Override
    public void close() throws IOException {
        thread.shutdownNow();
        source.close();
    }
}
