package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.internal.analysis.LineAnalysis;
import com.powsybl.faultlocation.internal.analysis.LineAnalyzer;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.iidm.network.Network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;

/** Analyzes chosen lines again and keeps the evidence, which a whole run cannot afford to. It leaves the network as it is. */
public final class Reanalysis {

    private Reanalysis() {
    }

    /**
     * Analyzes the lines in parallel.
     *
     * @param reduce makes what the caller keeps from a line's model and its analysis with evidence. It is called on the workers, so
     *               that only one line's waveforms for each worker are in memory at a time
     * @return the reductions by line, without the lines that have no usable model or nothing to analyze
     */
    public static <T> Map<String, T> run(Network network, FaultLocationInput input, FaultLocationParameters parameters, Set<String> lineIds,
                                         Executor executor, BiFunction<LineModel, LineAnalysis, T> reduce) {
        LineModels models = new LineModels(network, parameters.getImpedanceConvention(), input.getPhaseMatrices());
        List<LineJob> jobs = new LineJobs(network, input, models).assign(skipped -> { }).stream()
                .filter(job -> lineIds.contains(job.lineId()) && job.model() != null).toList();
        LineAnalyzer analyzer = new LineAnalyzer(parameters);
        List<T> reductions = Workers.map(jobs,
                job -> reduce.apply(job.model(), job.run(lineCase -> analyzer.analyze(lineCase, true), () -> false).analysis()),
                executor, () -> false);
        Map<String, T> byLine = new LinkedHashMap<>();
        for (int i = 0; i < jobs.size(); i++) {
            byLine.put(jobs.get(i).lineId(), reductions.get(i));
        }
        return byLine;
    }
}
