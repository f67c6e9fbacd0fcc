package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.iidm.network.Identifiable;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** A CSV file or a sheet as a spreadsheet or a person wrote it, with rows that each belong to a line. It collects what is wrong with them. */
final class Table {

    private record Problem(int row, String cause) {
    }

    private final Path file;
    private final boolean guessed;
    private final boolean damaged;
    private final Layout layout;
    private final LineFinder lines;
    private final char separator;
    private final Decimals decimals;
    private final List<Row> rows = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    private Table(Path file, TableText text, Layout layout, LineFinder lines) throws IOException {
        this.file = file;
        guessed = text.guessed();
        damaged = text.damaged();
        this.layout = layout;
        this.lines = lines;
        separator = Header.separator(text.content(), layout);
        collect(Cells.split(text.content(), separator).stream()
                .filter(cells -> cells.values().stream().anyMatch(cell -> !Row.trim(cell).isEmpty())).toList());
        text.unreadSheets().forEach(sheet -> report(1, "the sheet " + Row.quoted(sheet) + " is such a table too, but only the first was read"));
        List<String> numeric = layout.numeric();
        decimals = new Decimals(rows.stream().flatMap(row -> numeric.stream().map(row::text)), separator);
    }

    /** Throws a {@link PowsyblException} if the file as a whole is not such a table. */
    static Table read(Path file, Optional<Charset> encoding, Layout layout, LineFinder lines) {
        String subject = "Cannot read the table " + file + ": ";
        try {
            return new Table(file, TableText.read(file, encoding, layout), layout, lines);
        } catch (NoSuchFileException e) {
            throw new PowsyblException(subject + "no such file", e);
        } catch (AccessDeniedException e) {
            throw new PowsyblException(subject + "permission denied", e);
        } catch (IOException | PowsyblException e) {
            throw new PowsyblException(subject + e.getMessage(), e);
        }
    }

    /** Gives each row to the reader with its line. A row that fails, here or in the reader, is reported. */
    void forEachRow(BiConsumer<Row, Identifiable<?>> reader) {
        forEachRow(row -> true, reader);
    }

    /** The same, but a row that is not wanted is passed over quietly. */
    void forEachRow(Predicate<Row> wanted, BiConsumer<Row, Identifiable<?>> reader) {
        for (Row row : rows) {
            try {
                row.checkShape();
                if (wanted.test(row)) {
                    reader.accept(row, lines.require(row));
                }
            } catch (BadRowException | IllegalArgumentException e) {
                report(row.number(), e.getMessage());
            }
        }
    }

    void report(int row, String cause) {
        problems.add(new Problem(row, cause));
    }

    /** What was reported, in the order of the rows. */
    List<SkippedInput> skipped() {
        return problems.stream().sorted(Comparator.comparingInt(Problem::row))
                .map(problem -> new SkippedInput(file.toString(), "Row " + problem.row() + ": " + problem.cause())).toList();
    }

    Path file() {
        return file;
    }

    boolean isEncodingGuessed() {
        return guessed;
    }

    boolean hasUndecodableBytes() {
        return damaged;
    }

    Layout layout() {
        return layout;
    }

    LineFinder lines() {
        return lines;
    }

    List<Row> rows() {
        return rows;
    }

    char separator() {
        return separator;
    }

    Decimals decimals() {
        return decimals;
    }

    /** Tables that were pasted together repeat the header, and each part is read by its own. */
    private void collect(List<Cells> all) {
        List<Integer> starts = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (layout.isHeader(all.get(i).values())) {
                starts.add(i);
            }
        }
        if (starts.isEmpty()) {
            throw new PowsyblException("its header is inside quotes. Save the table again with one column for each value");
        }
        Header first = new Header(all.get(starts.get(0)), layout);
        all.subList(0, starts.get(0)).stream().map(title -> new Row(title, first, this))
                .filter(row -> lines.find(row).isPresent() && layout.required().stream().noneMatch(column -> row.text(column).isEmpty()))
                .forEach(rows::add);
        starts.add(all.size());
        for (int part = 1; part < starts.size(); part++) {
            Cells titles = all.get(starts.get(part - 1));
            List<Cells> body = all.subList(starts.get(part - 1) + 1, starts.get(part));
            Optional<Cells> withUnits = body.stream().findFirst().flatMap(below -> Header.withUnits(titles, below, layout));
            collect(new Header(withUnits.orElse(titles), layout), body.subList(withUnits.isPresent() ? 1 : 0, body.size()));
        }
        if (rows.isEmpty()) {
            report(first.number(), "the table has no rows under this header");
        }
    }

    private void collect(Header header, List<Cells> body) {
        for (Cells cells : body) {
            Row row = new Row(cells, header, this);
            boolean comment = Row.trim(cells.get(0)).startsWith("#") && lines.find(row).isEmpty();
            if (!comment) {
                rows.add(row);
            }
        }
        header.unread().forEach((index, reason) -> {
            if (body.stream().anyMatch(cells -> !Row.trim(cells.get(index)).isEmpty())) {
                report(header.number(), reason);
            }
        });
    }
}
