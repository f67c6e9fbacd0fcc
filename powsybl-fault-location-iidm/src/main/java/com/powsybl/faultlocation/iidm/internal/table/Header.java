package com.powsybl.faultlocation.iidm.internal.table;

import com.google.common.base.CharMatcher;
import com.powsybl.commons.PowsyblException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which cell of a row holds which column. */
final class Header {

    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=([^\"\\p{L}\\p{N}])\"?[,;\\s]*");
    /** A title is a few lines. The bound keeps a wrong file from being searched to its end. */
    private static final int MOST_TITLE_LINES = 100;
    /** Columns for people. Any other unknown one may be a misspelling, and is reported. */
    private static final Set<String> FOR_PEOPLE = Set.of("comment", "comments", "note", "notes", "remark", "remarks", "description",
            "name", "linename", "substation1", "substation2", "nominalkv");
    /** Beside a b2, a b1 may be side 1's half as in IIDM, and not the positive sequence. */
    private static final Pattern SUSCEPTANCE_1 = Pattern.compile("b1(?!\\d).*");
    private static final Pattern SUSCEPTANCE_2 = Pattern.compile("b2(?!\\d).*");

    private final Cells titles;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, Unit> units = new HashMap<>();
    private final Map<Integer, String> unread = new TreeMap<>();

    Header(Cells titles, Layout layout) {
        this.titles = titles;
        boolean bySide = titles.values().stream().anyMatch(title -> SUSCEPTANCE_2.matcher(Column.key(title)).matches());
        Map<String, List<Integer>> places = new HashMap<>();
        for (int i = 0; i < width(); i++) {
            Optional<Layout.Title> title = layout.title(titles.get(i));
            if (title.isEmpty() && !isForPeople(titles.get(i))) {
                unread.put(i, subject(i) + (Row.trim(titles.get(i)).isEmpty() ? " has no name" : " is unknown") + ", and was not read. "
                        + "The columns are " + String.join(", ", layout.columns()));
            } else if (title.isPresent() && bySide && SUSCEPTANCE_1.matcher(Column.key(titles.get(i))).matches()) {
                unread.put(i, subject(i) + " was not read, because beside a b2 it may be one side's half. Give both sides together as b");
            } else if (title.isPresent()) {
                places.computeIfAbsent(title.get().column(), column -> new ArrayList<>()).add(i);
            }
        }
        places.forEach((column, candidates) -> choose(column, candidates, layout));
    }

    /** The titles with the units of the row below them, if that row has nothing else: no line and no number. */
    static Optional<Cells> withUnits(Cells titles, Cells below, Layout layout) {
        List<String> joined = new ArrayList<>();
        for (int i = 0; i < titles.values().size(); i++) {
            String title = titles.get(i);
            String unit = Row.trim(below.get(i));
            boolean numeric = layout.title(title).filter(known -> layout.numeric().contains(known.column())).isPresent();
            if (!Column.key(unit).isEmpty() && (CharMatcher.inRange('0', '9').matchesAnyOf(unit) || !numeric && layout.title(title).isPresent())) {
                return Optional.empty();
            }
            joined.add(!numeric || Column.key(title).endsWith(Column.key(unit)) ? title : title + " (" + unit + ")");
        }
        return Optional.of(new Cells(titles.number(), joined, false)).filter(header -> layout.missing(header.values()).isEmpty());
    }

    static boolean isForPeople(String title) {
        return FOR_PEOPLE.contains(Layout.plain(title));
    }

    /** Of several titles for one column, its own name is read, or else the first total. */
    private void choose(String column, List<Integer> candidates, Layout layout) {
        if (candidates.stream().map(i -> Column.key(titles.get(i))).distinct().count() < candidates.size()) {
            throw new PowsyblException("row " + number() + ": the header has the column " + column + " twice");
        }
        IntFunction<Unit> unit = i -> layout.title(titles.get(i)).orElseThrow().unit();
        int chosen = Collections.min(candidates, Comparator.<Integer, Boolean>comparing(i -> !Column.key(titles.get(i)).equals(Column.key(column)))
                .thenComparing(i -> unit.apply(i).perLength()));
        indexes.put(column, chosen);
        units.put(column, unit.apply(chosen));
        candidates.stream().filter(i -> i != chosen)
                .forEach(i -> unread.put(i, subject(i) + " was not read, because " + subject(chosen) + " gives " + column + " too"));
    }

    private String subject(int index) {
        String title = Row.trim(titles.get(index));
        return "the column " + (title.isEmpty() ? Integer.toString(index + 1) : Row.quoted(title));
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

    Unit unit(String column) {
        return units.getOrDefault(column, Unit.OWN);
    }

    /** The places of the columns that the layout has. */
    Map<String, Integer> indexes() {
        return indexes;
    }

    /** The places of the columns that nothing reads, each with the reason. */
    Map<Integer, String> unread() {
        return unread;
    }
}
