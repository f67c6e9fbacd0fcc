package com.powsybl.faultlocation.tools.internal;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** Text as a terminal shows it. */
public final class ConsoleText {

    /** The columns that the console's output fits. */
    static final int WIDTH = 120;

    /** Every character before the first combining mark takes one cell. */
    private static final char FIRST_MARK = 0x300;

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
        for (String word : words(text)) {
            for (String piece : width(word.strip()) <= columns ? List.of(word) : word.codePoints().mapToObj(Character::toString).toList()) {
                if (width(line) + width(piece.stripTrailing()) > columns && !piece.isBlank()) {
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
        int widest = 0;
        for (String word : words(text)) {
            widest = Math.max(widest, width(word.strip()));
        }
        return widest;
    }

    /** A line may break after spaces, and in a path after a slash. Each word keeps the spaces that follow it. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= text.length(); i++) {
            if (i == text.length() || text.charAt(i) != ' ' && (text.charAt(i - 1) == ' ' || text.charAt(i - 1) == '/')) {
                words.add(text.substring(start, i));
                start = i;
            }
        }
        return words;
    }

    /** In a terminal's cells: East Asian characters take two, and combining marks none. */
    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            width += unit < FIRST_MARK ? 1 : Character.isLowSurrogate(unit) ? 0 : width(text.codePointAt(i));
        }
        return width;
    }

    private static int width(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean wide = Character.isIdeographic(c) || c >= 0x3000 && c <= 0x33FF || c >= 0xAC00 && c <= 0xD7A3 || c >= 0xFF01 && c <= 0xFF60;
        return wide ? 2 : 1;
    }
}
