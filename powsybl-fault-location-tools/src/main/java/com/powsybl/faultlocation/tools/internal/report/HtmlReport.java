package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.iidm.internal.run.EvidenceStore;
import com.powsybl.faultlocation.tools.internal.InertText;
import com.powsybl.iidm.network.Network;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.WriterOutput;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Executor;

/** Writes a result as one HTML page that needs nothing else. Its templates are in src/main/jte, and are compiled with the sources. */
public final class HtmlReport {

    private HtmlReport() {
    }

    /** Writes the result of a run, with the evidence in the {@link EvidenceStore} of its parameters. Waveforms are read on the executor. */
    public static void write(OutputStream stream, Network network, FaultLocationInput input, FaultLocationParameters parameters,
                             FaultLocationResult result, Executor executor) throws IOException {
        LineModels models = new LineModels(network, parameters.getImpedanceConvention(), input);
        write(stream, new Page(network, result, new NetworkGeography(network, input), models,
                lineId -> EvidenceStore.of(parameters).flatMap(store -> store.circuitOf(lineId)),
                (events, reader) -> EvidenceStore.of(parameters).ifPresent(store -> store.read(events, executor, reader))));
    }

    static void write(OutputStream stream, Page page) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        TemplateEngine engine = TemplateEngine.createPrecompiled(null, ContentType.Html, HtmlReport.class.getClassLoader(),
                HtmlReport.class.getPackageName());
        engine.render("page.jte", Map.of("page", page, "style", Asset.load("report.css"), "script", Asset.load("report.js")),
                new InertOutput(writer));
        writer.flush();
    }

    /** Beyond escaping markup, this spells out the characters that would hide or reorder the text around them. */
    private static final class InertOutput extends OwaspHtmlTemplateOutput {

        private InertOutput(Writer writer) {
            super(new WriterOutput(writer));
        }

        @Override
        public void writeUserContent(String value) {
            super.writeUserContent(value == null ? null : InertText.forTerminal(value));
        }
    }
}
