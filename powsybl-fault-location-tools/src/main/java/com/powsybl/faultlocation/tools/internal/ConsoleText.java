package com.powsybl.faultlocation.tools.internal;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Text as a terminal shows it. */
public final class ConsoleText {

    /** The columns that the console's output fits. */
    static final int WIDTH = 120;

    /** After a space, and in a path after a slash. */
    private static final Pattern BREAK = Pattern.compile("(?<=[ /])(?! )");

    private ConsoleText() {
    }

    /** Prints a user's text, inert, on as many lines as it needs. The later ones are indented further than the first. */
    public static void print(PrintStream out, int indent, String text) {
        List<String> lines = wrap(InertText.forTerminal(text), WIDTH - indent - 2);
        for (int i = 0; i < lines.size(); i++) {
            out.println(" ".repeat(i == 0 ? indent : indent + 2) + lines.get(i));
        }
    }

    /** A word is split only if it is wider than a line. */
    static List<String> wrap(String text, int columns) {
        if (width(text) <= columns) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : BREAK.split(text)) {
            for (String piece : width(word.strip()) <= columns ? List.of(word) : word.codePoints().mapToObj(Character::toString).toList()) {
                if (width(line + piece.stripTrailing()) > columns && !piece.isBlank()) {
                    lines.add(line.stripTrailing());
                    line = "";
                }
                line += piece;
            }
        }
        lines.add(line.stripTrailing());
        return lines;
    }

    static int widestWord(String text) {
        return BREAK.splitAsStream(text).mapToInt(word -> width(word.strip())).max().orElse(0);
    }

    /** In a terminal's cells: East Asian characters take two, and combining marks none. */
    static int width(String text) {
        return text.codePoints().map(c -> {
            if (Character.getType(c) == Character.NON_SPACING_MARK) {
                return 0;
            }
            boolean wide = Character.isIdeographic(c) || c >= 0x3000 && c <= 0x33FF || c >= 0xAC00 && c <= 0xD7A3 || c >= 0xFF01 && c <= 0xFF60;
            return wide ? 2 : 1;
        }).sum();
    }
}
