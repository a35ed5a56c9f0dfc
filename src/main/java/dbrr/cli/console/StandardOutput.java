package dbrr.cli.console;

import dbrr.text.Messages;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalLong;

/** Standard output that reports a failed write, which {@code System.out} would swallow. */
public final class StandardOutput extends OutputStream {
    /** The results could not be written. */
    public static final class Failure extends IOException {
        private static final long serialVersionUID = 1;

        private final boolean closedPipe;

        Failure(IOException cause, boolean closedPipe) {
            super("Cannot write the output: " + Messages.reason(cause) + ".", cause);
            this.closedPipe = closedPipe;
        }

        /** The reader has had enough, as {@code head} does, which is no fault. */
        public boolean isClosedPipe() {
            return closedPipe;
        }
    }

    private static final long LONGEST_WRITE_NANOS = 100_000_000;

    /** There is one standard output, so this is static. */
    private static volatile OptionalLong writingSince = OptionalLong.empty();

    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        writingSince = OptionalLong.of(System.nanoTime());
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new Failure(e, Messages.of(e).contains("pipe") || !hasPosition());
        } finally {
            writingSince = OptionalLong.empty();
        }
    }

    /** Tells, on any thread, whether a write has been held up by whatever reads the output. */
    static boolean isWaitingForReader() {
        return writingSince.stream().anyMatch(start -> System.nanoTime() - start > LONGEST_WRITE_NANOS);
    }

    /** The system's message may be in any language, but only a pipe or a socket has no position. */
    private boolean hasPosition() {
        try {
            return out.getChannel().position() >= 0;
        } catch (IOException e) {
            return false;
        }
    }
}
