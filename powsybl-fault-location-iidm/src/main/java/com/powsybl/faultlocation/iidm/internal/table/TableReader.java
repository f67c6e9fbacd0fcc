package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.Tower;
import com.powsybl.iidm.network.Network;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the tables of one network, and keeps what they had to skip. */
public final class TableReader {

    private final Network network;
    private final Optional<Charset> encoding;
    private final List<SkippedInput> skipped = new ArrayList<>();
    private final LoadedRows loaded = new LoadedRows();

    public TableReader(Network network, Optional<Charset> encoding) {
        this.network = network;
        this.encoding = encoding;
    }

    public void loadMeasurementPoints(Path file) {
        load(file, PointTable.LAYOUT, PointTable::load);
    }

    public void loadLineData(Path file) {
        load(file, SectionRow.LAYOUT, LineDataTable::load);
    }

    public List<EndPhasors> readPhasors(Path file) {
        return read(file, PhasorTable.LAYOUT, PhasorTable::read);
    }

    public Map<String, List<Tower>> readTowers(Path file) {
        return read(file, TowerTable.LAYOUT, TowerTable::read);
    }

    public List<SkippedInput> skipped() {
        return Stream.concat(loaded.lost().stream(), skipped.stream()).toList();
    }

    public FaultLocationInput addTo(FaultLocationInput input) {
        return loaded.addTo(input);
    }

    private void load(Path file, Layout layout, BiConsumer<Table, LoadedRows> loader) {
        read(file, layout, table -> {
            loader.accept(table, loaded);
            return table;
        });
    }

    private <T> T read(Path file, Layout layout, Function<Table, T> reader) {
        Table table = Table.read(file, encoding, layout, new LineFinder(network));
        T values = reader.apply(table);
        skipped.addAll(table.skipped());
        return values;
    }
}
