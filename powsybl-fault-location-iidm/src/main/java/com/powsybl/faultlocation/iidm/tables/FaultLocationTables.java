package com.powsybl.faultlocation.iidm.tables;

import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.iidm.internal.table.TableReader;
import com.powsybl.iidm.network.Network;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the tables of one network, as CSV or as .xlsx workbooks. A row that cannot be used is left out and listed in
 * {@link #getSkipped()}. A file that cannot be read, or has no header, is a {@link PowsyblException}, and changes nothing.
 * Like the network, this class is not thread-safe.
 */
public final class FaultLocationTables {

    private final TableReader reader;

    private FaultLocationTables(Network network, Optional<Charset> encoding) {
        reader = new TableReader(Objects.requireNonNull(network, "network"), encoding);
    }

    /** Each file's encoding is detected. */
    public static FaultLocationTables of(Network network) {
        return new FaultLocationTables(network, Optional.empty());
    }

    /** The encoding is used for each file that is not in UTF-8 or UTF-16. */
    public static FaultLocationTables of(Network network, Charset encoding) {
        return new FaultLocationTables(network, Optional.of(encoding));
    }

    /** Gives each line that the table names its measurement points, in place of those that it had. */
    public FaultLocationTables loadMeasurementPoints(Path file) {
        reader.loadMeasurementPoints(file);
        return this;
    }

    /**
     * Gives each line that the table names its line data, in place of those that it had. A line with a bad row takes none of
     * its rows, and its events fail until it gets new line data.
     */
    public FaultLocationTables loadLineData(Path file) {
        reader.loadLineData(file);
        return this;
    }

    /**
     * The input with the measurement points and line data that were loaded so far, so that the run has them even if the network does not keep
     * extensions. What the input already gives for a line stays. On such a network, the tables are in {@link #getSkipped()} until this is called.
     */
    public FaultLocationInput addTo(FaultLocationInput input) {
        return reader.addTo(input);
    }

    /** The phasors of each line's ends, for a run's input. */
    public List<EndPhasors> readPhasors(Path file) {
        return reader.readPhasors(file);
    }

    /** The towers by line id, in order from side 1, for a run's input. */
    public Map<String, List<Tower>> readTowers(Path file) {
        return reader.readTowers(file);
    }

    /** The rows and columns that the tables read so far had to leave out, each with its cause. */
    public List<SkippedInput> getSkipped() {
        return reader.skipped();
    }

    /** The result with {@link #getSkipped()} before what the run itself skipped. */
    public FaultLocationResult addSkippedTo(FaultLocationResult result) {
        return result.toBuilder().setSkipped(Stream.concat(getSkipped().stream(), result.getSkipped().stream()).toList()).build();
    }
}
