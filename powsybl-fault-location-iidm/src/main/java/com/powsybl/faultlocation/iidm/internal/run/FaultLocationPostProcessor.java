package com.powsybl.faultlocation.iidm.internal.run;

import com.google.auto.service.AutoService;
import com.powsybl.commons.config.PlatformConfig;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.iidm.internal.report.Reports;
import com.powsybl.faultlocation.iidm.tables.FaultLocationTables;
import com.powsybl.faultlocation.internal.format.Settings;
import com.powsybl.iidm.network.ImportPostProcessor;
import com.powsybl.iidm.network.Network;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs fault location on each imported network, if the configuration's {@code import.postProcessors} lists {@code faultLocation}. */
@AutoService(ImportPostProcessor.class)
public final class FaultLocationPostProcessor implements ImportPostProcessor {

    private static final Logger LOGGER = LoggerFactory.getLogger(FaultLocationPostProcessor.class);
    private static final String MODULE = "fault-location-post-processor";

    private final Supplier<PlatformConfig> platformConfig;

    /** PowSyBl makes every post-processor, used or not, so the configuration is read only when this one runs. */
    public FaultLocationPostProcessor() {
        this(PlatformConfig::defaultConfig);
    }

    FaultLocationPostProcessor(Supplier<PlatformConfig> platformConfig) {
        this.platformConfig = platformConfig;
    }

    @Override
    public String getName() {
        return "faultLocation";
    }

    @Override
    public void process(Network network, ComputationManager computationManager) {
        process(network, computationManager, ReportNode.NO_OP);
    }

    @Override
    public void process(Network network, ComputationManager computationManager, ReportNode reportNode) {
        // The extensions are all that an import can hand on.
        FaultLocationParameters parameters = FaultLocationParameters.load(platformConfig.get()).setAttachResults(true);
        FaultLocationInput input = platformConfig.get().getOptionalModuleConfig(MODULE)
                .map(config -> input(network, new Settings(MODULE, config), reportNode))
                .orElseGet(() -> FaultLocationInput.builder().build());
        FaultLocation.run(network, network.getVariantManager().getWorkingVariantId(), input, parameters, computationManager, reportNode)
                .getSkipped().forEach(FaultLocationPostProcessor::log);
    }

    private static FaultLocationInput input(Network network, Settings config, ReportNode reportNode) {
        Optional<Charset> encoding = config.charset("encoding");
        FaultLocationTables tables = encoding.map(charset -> FaultLocationTables.of(network, charset))
                .orElseGet(() -> FaultLocationTables.of(network));
        FaultLocationInput.Builder input = FaultLocationInput.builder();
        config.path("measurement-points").ifPresent(tables::loadMeasurementPoints);
        config.path("line-data").ifPresent(tables::loadLineData);
        config.path("phasors-file").map(tables::readPhasors).ifPresent(input::setPhasors);
        config.path("towers-file").map(tables::readTowers).ifPresent(input::setTowers);
        config.path("records-dir")
                .map(folder -> encoding.map(charset -> Comtrade.folder(folder, charset)).orElseGet(() -> Comtrade.folder(folder)))
                .ifPresent(input::setRecords);
        config.warnOfOtherKeys();
        FaultLocationInput whole = tables.addTo(input.build());
        for (SkippedInput row : tables.getSkipped()) {
            log(row);
            Reports.skipped(reportNode, row);
        }
        return whole;
    }

    private static void log(SkippedInput skipped) {
        LOGGER.warn("Skipped {}: {}", skipped.file(), skipped.reason());
    }
}
