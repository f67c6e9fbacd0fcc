package com.powsybl.faultlocation.iidm.internal.match;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A glob for record names. The file system's own matcher will not do: a name may lead into an archive, a table must mean the same on
 * every system, and the index needs the pattern's literal parts.
 */
public final class FilePattern {

    private final String glob;
    private final Pattern regex;
    private final List<String> literals;

    private FilePattern(String glob, Pattern regex, List<String> literals) {
        this.glob = glob;
        this.regex = regex;
        this.literals = literals;
    }

    /** The form in which names and patterns are compared: no case, forward slashes, accents composed. */
    static String normalize(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT).replace('ς', 'σ').replace('\\', '/');
    }

    /**
     * Compiles a pattern.
     *
     * @throws IllegalArgumentException if its brackets or braces are malformed
     */
    public static FilePattern compile(String pattern) {
        String glob = normalize(pattern.strip());
        glob = glob.startsWith("./") ? glob.substring(2) : glob;
        glob = glob.endsWith("/") || glob.isEmpty() ? glob + "**" : glob;
        try {
            Translation translation = new Translation(glob);
            return new FilePattern(glob, Pattern.compile(translation.regex.toString(), Pattern.DOTALL), List.copyOf(translation.literals));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("The file pattern '" + pattern + "' has a malformed [...] or {...}", e);
        }
    }

    /** Whether a normalized path fits. A file's own name always does, brackets and all. */
    boolean matches(String path) {
        return glob.equals(path) || regex.matcher(path).matches();
    }

    /** Strings that every fitting path contains. */
    List<String> literals() {
        return literals;
    }

    private static final class Translation {
        private final StringBuilder regex = new StringBuilder();
        private final StringBuilder literal = new StringBuilder();
        private final List<String> literals = new ArrayList<>();
        private int braces;

        Translation(String glob) {
            int i = 0;
            while (i < glob.length()) {
                i = step(glob, i);
            }
            operator("");
        }

        private int step(String glob, int i) {
            char c = glob.charAt(i);
            if (c == '*') {
                return stars(glob, i);
            } else if (c == '[') {
                return brackets(glob, i);
            } else if (c == '?') {
                operator("[^/]");
            } else if (c == '{') {
                operator("(?:");
                braces++;
            } else if (braces > 0 && c == ',') {
                operator("|");
            } else if (braces > 0 && c == '}') {
                operator(")");
                braces--;
            } else {
                literal.append(c);
            }
            return i + 1;
        }

        private int stars(String glob, int start) {
            int end = start;
            while (glob.startsWith("*", end)) {
                end++;
            }
            boolean deep = end - start > 1;
            if (deep && glob.startsWith("/", end) && (start == 0 || glob.charAt(start - 1) == '/')) {
                operator("(?:.*/)?");
                return end + 1;
            }
            operator(deep ? ".*" : "[^/]*");
            return end;
        }

        private int brackets(String glob, int start) {
            int end = glob.indexOf(']', start + 2);
            if (end < 0) {
                throw new PatternSyntaxException("Unclosed bracket", glob, start);
            }
            boolean negated = glob.charAt(start + 1) == '!';
            operator((negated ? "[^/" : "[") + glob.substring(start + (negated ? 2 : 1), end).replaceAll("[\\[\\]^&]", "\\\\$0") + "]");
            return end + 1;
        }

        private void operator(String text) {
            if (!literal.isEmpty()) {
                regex.append(Pattern.quote(literal.toString()));
                if (braces == 0) {
                    literals.add(literal.toString());
                }
                literal.setLength(0);
            }
            regex.append(text);
        }
    }
}
