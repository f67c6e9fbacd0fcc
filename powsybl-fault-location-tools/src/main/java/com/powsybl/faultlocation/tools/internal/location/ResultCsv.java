package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.ResultShapes;
import com.powsybl.faultlocation.internal.format.Shape;
import com.powsybl.faultlocation.internal.format.Version;
import com.powsybl.faultlocation.tools.internal.CsvTableWriter;
import com.powsybl.faultlocation.tools.internal.OutputFiles;
import org.apache.commons.lang3.ObjectUtils;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A result as several CSV files. The columns come from the JSON's fields, so that the two formats always hold the same. */
final class ResultCsv {

    private static final String EVENT_NUMBER = "event";
    private static final String METHOD_RESULTS = "methodResults";
    private static final String BETWEEN_ITEMS = " | ";

    private record Column(String name, Version since, UnaryOperator<Object> getter) {
    }

    private ResultCsv() {
    }

    /** The files beside that of the events: the lines, the methods' answers, the skipped inputs, the incidents and the learned accuracies. */
    static List<Path> companions(Path file) {
        String name = file.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return Stream.of("-lines", "-methods", "-skipped", "-incidents", "-accuracies")
                .map(part -> file.resolveSibling(name.substring(0, dot) + part + name.substring(dot))).toList();
    }

    static List<Path> write(FaultLocationResult result, Path file) {
        if (OutputFiles.isStream(file)) {
            OutputFiles.writeText(file, writer -> writeEvents(result.getEvents(), writer));
            return List.of(file);
        }
        return OutputFiles.writeAll(file, staged -> {
            List<Path> companions = companions(staged);
            try (Writer events = Files.newBufferedWriter(staged);
                 Writer lines = Files.newBufferedWriter(companions.get(0));
                 Writer methods = Files.newBufferedWriter(companions.get(1));
                 Writer skipped = Files.newBufferedWriter(companions.get(2));
                 Writer incidents = Files.newBufferedWriter(companions.get(3));
                 Writer accuracies = Files.newBufferedWriter(companions.get(4))) {
                writeEvents(result.getEvents(), events);
                writePlain(result.getLines(), ResultShapes.ESTIMATE, lines);
                writeMethods(result.getEvents(), methods);
                writePlain(result.getSkipped(), ResultShapes.RESULT.field("skipped").shape(), skipped);
                writePlain(result.getIncidents(), ResultShapes.INCIDENT, incidents);
                writePlain(result.getLearnedAccuracies(), ResultShapes.RESULT.field("learnedAccuracies").shape(), accuracies);
            }
        });
    }

    private static void writeEvents(List<FaultEvent> events, Writer writer) throws IOException {
        List<Column> columns = columns(ResultShapes.EVENT);
        columns.removeIf(column -> column.name().startsWith(METHOD_RESULTS));
        CsvTableWriter table = start(writer, List.of(EVENT_NUMBER), columns);
        for (int i = 0; i < events.size(); i++) {
            table.row(cells(List.of(i + 1), columns, events.get(i)));
        }
    }

    private static void writeMethods(List<FaultEvent> events, Writer writer) throws IOException {
        List<Column> columns = columns(ResultShapes.EVENT.field(METHOD_RESULTS).shape());
        CsvTableWriter table = start(writer, List.of(EVENT_NUMBER, ResultShapes.LINE_ID), columns);
        for (int i = 0; i < events.size(); i++) {
            for (MethodResult method : events.get(i).getMethodResults()) {
                table.row(cells(List.of(i + 1, events.get(i).getLineId()), columns, method));
            }
        }
    }

    private static void writePlain(List<?> values, Shape<?> shape, Writer writer) throws IOException {
        List<Column> columns = columns(shape);
        CsvTableWriter table = start(writer, List.of(), columns);
        for (Object value : values) {
            table.row(cells(List.of(), columns, value));
        }
    }

    private static CsvTableWriter start(Writer writer, List<String> keys, List<Column> columns) throws IOException {
        CsvTableWriter table = new CsvTableWriter(writer);
        table.row(Stream.concat(keys.stream(), columns.stream().map(Column::name)).toList());
        return table;
    }

    private static List<Object> cells(List<?> keys, List<Column> columns, Object value) {
        List<Object> cells = new ArrayList<>(keys);
        columns.forEach(column -> cells.add(column.getter().apply(value)));
        return cells;
    }

    /** The columns of a later version come last, so that none moves. */
    private static List<Column> columns(Shape<?> shape) {
        List<Column> columns = new ArrayList<>();
        for (Field field : shape.fields()) {
            if (field.shape() == null) {
                columns.add(new Column(field.name(), field.since(), value -> flat(field.getter().apply(value), item -> item)));
            } else {
                for (Column inner : columns(field.shape())) {
                    Field part = field.shape().field(inner.name());
                    if (part == null || !part.isImplied()) {
                        columns.add(new Column(field.name() + "." + inner.name(), ObjectUtils.max(field.since(), inner.since()),
                                value -> flat(field.getter().apply(value), inner.getter())));
                    }
                }
            }
        }
        columns.sort(Comparator.comparing(Column::since));
        return columns;
    }

    /** The wanted part of a value, or that of each of its items, as one cell. */
    private static Object flat(Object value, UnaryOperator<Object> part) {
        if (value instanceof Map<?, ?> map) {
            return flat(map.entrySet(), part);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> Objects.toString(part.apply(item), "")).collect(Collectors.joining(BETWEEN_ITEMS));
        }
        return value == null ? null : part.apply(value);
    }
}
