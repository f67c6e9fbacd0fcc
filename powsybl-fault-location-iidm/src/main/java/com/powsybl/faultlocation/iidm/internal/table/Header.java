package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.commons.PowsyblException;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which cell of a row holds which column. */
final class Header {

    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=([^\"\\p{L}\\p{N}])\"?[,;\\s]*");
    /** A title is a few lines. The bound keeps a wrong file from being searched to its end. */
    private static final int MOST_TITLE_LINES = 100;
    /** Columns for people. Any other unknown one may be a misspelling, and is reported. */
    private static final Set<String> FOR_PEOPLE = Set.of("comment", "comments", "note", "notes", "remark", "remarks", "description");

    private final Cells titles;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<Integer> unknown = new ArrayList<>();

    Header(Cells titles, Layout layout) {
        this.titles = titles;
        for (int i = 0; i < titles.values().size(); i++) {
            Optional<String> column = layout.column(titles.get(i));
            if (column.isPresent() && indexes.put(column.get(), i) != null) {
                throw new PowsyblException("row " + titles.number() + ": the header has the column " + column.get() + " twice");
            }
            if (column.isEmpty() && !FOR_PEOPLE.contains(Layout.plain(titles.get(i)))) {
                unknown.add(i);
            }
        }
    }

    /** The separator with which a line near the top has the required columns. */
    static char separator(String text, Layout layout) {
        List<String> lines = text.lines().filter(line -> !Layout.plain(line).isEmpty()).limit(MOST_TITLE_LINES).toList();
        if (lines.isEmpty()) {
            throw new PowsyblException("it is empty. It needs a header with the columns " + String.join(", ", layout.required()));
        }
        Matcher declared = DECLARED_SEPARATOR.matcher(lines.get(0));
        String separators = declared.matches() ? declared.group(1) + SEPARATORS : SEPARATORS;
        List<String> fewestMissing = layout.required();
        for (String line : lines) {
            for (char separator : separators.toCharArray()) {
                List<String> missing = layout.missing(Cells.guess(line, separator));
                if (missing.isEmpty()) {
                    return separator;
                }
                fewestMissing = missing.size() < fewestMissing.size() ? missing : fewestMissing;
            }
        }
        if (fewestMissing.size() < layout.required().size()) {
            throw new PowsyblException("its header lacks " + String.join(", ", fewestMissing));
        }
        throw new PowsyblException("it has no header with the columns " + String.join(", ", layout.required())
                + ", separated by commas, semicolons or tabs");
    }

    int number() {
        return titles.number();
    }

    int width() {
        return titles.values().size();
    }

    String title(int index) {
        return titles.get(index);
    }

    /** The places of the columns that the layout has. */
    Map<String, Integer> indexes() {
        return indexes;
    }

    /** The places of the columns that nothing reads. */
    List<Integer> unknown() {
        return unknown;
    }
}
