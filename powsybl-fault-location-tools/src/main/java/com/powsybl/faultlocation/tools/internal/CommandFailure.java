package com.powsybl.faultlocation.tools.internal;

import com.powsybl.commons.PowsyblException;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;

/** Ends a command with one line on standard error and the exit status 3. */
public final class CommandFailure extends PowsyblException {

    private static final long serialVersionUID = 1L;

    /** Causes may form a ring, and the deep ones add nothing for a user. */
    private static final int MOST_CAUSES = 8;

    public CommandFailure(String message) {
        super(message);
    }

    /** The message is what was being done, followed by what the cause says. */
    public CommandFailure(String what, Throwable cause) {
        super((what.isEmpty() ? "" : what + ": ") + explain(cause), cause);
    }

    /** This is how itools shows whatever a command throws. */
    @Override
    public void printStackTrace(PrintStream stream) {
        stream.println("error: " + InertText.forTerminal(getMessage()));
    }

    private static String explain(Throwable failure) {
        List<String> parts = new ArrayList<>();
        Throwable link = failure;
        for (int depth = 0; link != null && depth < MOST_CAUSES; depth++) {
            if (!onlyWraps(link)) {
                String part = describe(link).strip().replaceAll("\\s*\\R\\s*", " ");
                if (parts.stream().noneMatch(earlier -> earlier.contains(part))) {
                    parts.add(part);
                }
                if (link instanceof CommandFailure) {
                    break;
                }
            }
            link = link.getCause();
        }
        return String.join(": ", parts);
    }

    private static boolean onlyWraps(Throwable link) {
        return link.getCause() != null && (link.getMessage() == null || link.getMessage().equals(link.getCause().toString())
                || link instanceof UncheckedIOException && link.getMessage().isEmpty());
    }

    private static String describe(Throwable link) {
        if (link instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (link instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (link instanceof FileSystemException problem && problem.getReason() != null) {
            return problem.getReason();
        }
        if (link instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more, for example with JAVA_OPTS=-Xmx8g";
        }
        return link.getMessage() == null ? link.getClass().getSimpleName() : link.getMessage();
    }
}
