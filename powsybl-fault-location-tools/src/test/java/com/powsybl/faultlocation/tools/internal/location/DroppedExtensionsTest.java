package com.powsybl.faultlocation.tools.internal.location;

import com.google.auto.service.AutoService;
import com.powsybl.commons.datasource.ReadOnlyDataSource;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.faultlocation.testing.StoreLikeNetwork;
import com.powsybl.faultlocation.tools.internal.Itools;
import com.powsybl.iidm.network.Importer;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The command on a network that drops extensions. A step that reads the tables from the extensions alone makes an output differ. */
class DroppedExtensionsTest {

    private static final Path EXAMPLES = Path.of("..", "examples");

    @TempDir
    private Path folder;

    /** Reads XIIDM from a file whose name ends in .store. */
    @AutoService(Importer.class)
    public static final class StoreImporter implements Importer {

        @Override
        public String getFormat() {
            return "STORE";
        }

        @Override
        public String getComment() {
            return "A network that drops the extensions that it does not know";
        }

        @Override
        public boolean exists(ReadOnlyDataSource source) {
            return source.isDataExtension("store") && read(source) != null;
        }

        @Override
        public Network importData(ReadOnlyDataSource source, NetworkFactory factory, Properties parameters, ReportNode reportNode) {
            return StoreLikeNetwork.of(read(source));
        }

        private static Network read(ReadOnlyDataSource source) {
            try (InputStream in = source.exists(null, "store") ? source.newInputStream(null, "store") : null) {
                return in == null ? null : Network.read("network.xiidm", in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Test
    void theExampleGivesTheSameOutputsAndOneRemark() throws IOException {
        run(EXAMPLES.resolve("network.xiidm"), "plain");
        Itools store = run(Files.copy(EXAMPLES.resolve("network.xiidm"), folder.resolve("network.store")), "store");
        assertTrue(store.out().contains("The results could not be attached"), store.out());

        FaultLocationResult expected = FaultLocationJson.readResult(folder.resolve("plain.json"));
        FaultLocationResult result = FaultLocationJson.readResult(folder.resolve("store.json"));
        assertTrue(expected.getEvents().stream().filter(event -> event.getPlace().isPresent()).count() >= 7);
        assertEquals(expected, result.toBuilder().setSkipped(result.getSkipped().subList(1, result.getSkipped().size())).build());
        assertEquals(Files.readString(folder.resolve("plain.geojson")), Files.readString(folder.resolve("store.geojson")));
        assertEquals(Files.readString(folder.resolve("plain.csv")), Files.readString(folder.resolve("store.csv")));
        assertEquals(figures("plain"), figures("store"));
    }

    private List<String> figures(String name) throws IOException {
        List<String> figures = Jsoup.parse(folder.resolve(name + ".html").toFile()).select("svg").stream().map(Element::outerHtml).toList();
        assertTrue(figures.size() > 7);
        return figures;
    }

    private Itools run(Path network, String name) {
        Itools run = Itools.run("fault-location", "--case-file", network, "--records-dir", EXAMPLES.resolve("records"),
                "--measurement-points", EXAMPLES.resolve("measurement-points.csv"), "--line-data", EXAMPLES.resolve("line-data.csv"),
                "--towers-file", EXAMPLES.resolve("towers.csv"), "--phasors-file", EXAMPLES.resolve("phasors.csv"),
                "--output-file", folder.resolve(name + ".json"), "--geojson-file", folder.resolve(name + ".geojson"),
                "--report-file", folder.resolve(name + ".html"), "--output-line-data", folder.resolve(name + ".csv"));
        assertEquals(0, run.status(), run.err());
        return run;
    }
}
