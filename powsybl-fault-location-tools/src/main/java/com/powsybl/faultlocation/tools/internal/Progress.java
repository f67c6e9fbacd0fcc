package com.powsybl.faultlocation.tools.internal;

import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordSource;
import com.powsybl.faultlocation.recording.Recording;

import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** One line on standard error that says what a long run is doing. It shows only in a terminal, and is wiped at the end. */
public final class Progress implements AutoCloseable {

    /** Set by a launcher, which can ask the system. A user may set it too. */
    private static final String PROPERTY = "fault-location.progress";
    /** A run that ends sooner needs no progress. */
    private static final Duration DELAY = Duration.ofSeconds(2);
    private static final long PERIOD_MILLIS = 200;

    private final PrintStream terminal;
    private Timer timer;
    private volatile Supplier<String> status = () -> "";
    private int shownLength;

    /** A null terminal shows nothing. */
    Progress(PrintStream terminal, Duration delay) {
        this.terminal = terminal;
        if (terminal != null) {
            timer = new Timer("progress", true);
            timer.schedule(new TimerTask() {
                @Override
                public void run() {
                    draw();
                }
            }, delay.toMillis(), PERIOD_MILLIS);
        }
    }

    public static Progress on(PrintStream errorStream) {
        return new Progress(errorStream == System.err && standardErrorIsTerminal() ? errorStream : null, DELAY);
    }

    public void stage(String name) {
        status = () -> name + "...";
    }

    /** The same records, counted as they are opened. */
    public RecordSource watch(RecordSource source) {
        if (terminal == null) {
            return source;
        }
        return skipped -> {
            stage("Listing the records");
            List<RecordEntry> entries = source.list(skipped);
            Set<String> opened = ConcurrentHashMap.newKeySet();
            status = () -> "Reading the records: " + opened.size() + " of " + entries.size();
            return entries.stream().<RecordEntry>map(entry -> new CountedEntry(entry, opened)).toList();
        };
    }

    @Override
    public synchronized void close() {
        if (timer != null) {
            timer.cancel();
            timer = null;
            show("");
        }
    }

    synchronized void draw() {
        if (timer != null) {
            show(status.get());
        }
    }

    /** Spaces wipe the last line, because not every console knows escape codes. */
    private void show(String line) {
        if (shownLength > 0 || !line.isEmpty()) {
            terminal.print(line + " ".repeat(Math.max(0, shownLength - line.length())) + "\r");
            terminal.flush();
        }
        shownLength = line.length();
    }

    private static boolean standardErrorIsTerminal() {
        if (System.getProperty(PROPERTY) != null) {
            return Boolean.getBoolean(PROPERTY);
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty|console).*");
        } catch (IOException | UnsupportedOperationException e) {
            return consoleIsTerminal();
        }
    }

    /** The last resort, since it tells of the other two streams. From JDK 22 on, there may be a console with no terminal. */
    private static boolean consoleIsTerminal() {
        Console console = System.console();
        try {
            return console != null && (Runtime.version().feature() < 22 || (boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static final class CountedEntry implements RecordEntry {

        private final RecordEntry entry;
        private final Set<String> opened;

        CountedEntry(RecordEntry entry, Set<String> opened) {
            this.entry = entry;
            this.opened = opened;
        }

        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public String getStationName() {
            return entry.getStationName();
        }

        @Override
        public String getDeviceId() {
            return entry.getDeviceId();
        }

        @Override
        public Recording open() {
            opened.add(entry.getName());
            return entry.open();
        }
    }
}
