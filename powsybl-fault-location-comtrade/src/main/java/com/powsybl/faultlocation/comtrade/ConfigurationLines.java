package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;

/** The lines of a configuration that have more than padding and end-of-file marks, one after the other. */
final class ConfigurationLines {

    private final String text;
    private int position;
    private int lineNumber;

    /** @param firstLine the number in its file of the text's first line */
    ConfigurationLines(String text, int firstLine) {
        this.text = text;
        lineNumber = firstLine - 1;
    }

    /** The next line, or null. */
    Fields next() throws FormatException {
        while (position < text.length()) {
            int end = position;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            String line = text.substring(position, end).trim();
            position = end + (text.startsWith("\r\n", end) ? 2 : 1);
            lineNumber++;
            if (line.length() > Limits.CONFIGURATION_LINE) {
                throw new FormatException("line " + lineNumber + ": longer than the limit of " + Limits.CONFIGURATION_LINE + " characters");
            }
            if (!line.isEmpty()) {
                return new Fields(line, lineNumber);
            }
        }
        return null;
    }

    Fields required(String what) throws FormatException {
        Fields line = next();
        if (line == null) {
            throw endsBefore(what);
        }
        return line;
    }

    FormatException endsBefore(String what) {
        return new FormatException("line " + lineNumber + ": the configuration ends before " + what);
    }
}
