package eeg.cli.print;

import java.util.function.DoubleConsumer;

/** One line on standard error that shows the share done and the time left, and is wiped at the end. */
public final class ProgressBar implements DoubleConsumer, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long PAUSE_NANOS = 100_000_000;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private long drawn = start - PAUSE_NANOS;
    private int length;

    public ProgressBar(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void accept(double done) {
        long now = System.nanoTime();
        if (!terminal.interactive() || now - drawn < PAUSE_NANOS) {
            return;
        }
        drawn = now;
        int filled = (int) (done * WIDTH);
        double elapsed = (now - start) / 1e9;
        String left = elapsed < 2 || done <= 0 ? "" : ", " + duration(elapsed * (1 - done) / done) + " left";
        draw("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * done) + " %" + left);
    }

    private static String duration(double seconds) {
        return seconds < 100 ? Math.round(seconds) + " s" : Math.round(seconds / 60) + " min";
    }

    private void draw(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, length - line.length())) + "\r");
        terminal.err().flush();
        length = line.length();
    }

    @Override
    public synchronized void close() {
        if (length > 0) {
            draw("");
        }
    }
}
