package com.powsybl.faultlocation.comtrade.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** A file's content cannot be understood. The message gives the place and the cause; whoever catches it adds the file. */
public final class FormatException extends IOException {

    private static final long serialVersionUID = 1L;

    private static final int QUOTED_LENGTH = 60;

    public FormatException(String message) {
        super(message);
    }

    /** The cause of any failure to read, in the user's words. */
    public static String reason(IOException e) {
        if (e instanceof FormatException) {
            return e.getMessage();
        } else if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission to read is denied";
        } else if (e instanceof FileSystemLoopException) {
            return "a link to a folder that contains it";
        }
        String cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return cause == null ? "cannot be read" : "cannot be read: " + cause;
    }

    /** A file's text, short and printable enough for a message. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }
}
