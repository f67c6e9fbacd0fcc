package com.powsybl.faultlocation.tools.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.powsybl.commons.PowsyblException;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Ends a command with one line on standard error and the exit status 3. */
public final class CommandFailure extends PowsyblException {

    private static final long serialVersionUID = 1L;

    /** Causes may form a ring, and the deep ones add nothing for a user. */
    private static final int MOST_CAUSES = 8;

    /** Jackson's note for programmers, where it would quote the file. */
    private static final Pattern JSON_SOURCE = Pattern.compile("\\[Source: [^;]*; ");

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
                    parts.add(place(link) + part);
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

    private static String place(Throwable link) {
        return link instanceof JsonProcessingException json && json.getLocation() != null
                ? "line " + json.getLocation().getLineNr() + ", column " + json.getLocation().getColumnNr() + ": " : "";
    }

    private static String describe(Throwable link) {
        if (link instanceof JsonProcessingException json) {
            return JSON_SOURCE.matcher(json.getOriginalMessage()).replaceAll("[");
        }
        if (link instanceof NumberFormatException && link.getMessage() != null) {
            return link.getMessage().replaceFirst("^For input string: (\".*\")$", "$1 is not a number");
        }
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
        return link.getMessage() == null ? link.getClass().getSimpleName() : JSON_SOURCE.matcher(link.getMessage()).replaceAll("[");
    }
}
