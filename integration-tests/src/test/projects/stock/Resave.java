import com.powsybl.commons.PowsyblException;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.serde.NetworkSerDe;

import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/**
 * Takes each network through the three formats, in version 1.0 of the history if its name says so, and then anonymized and restored,
 * and leaves it as NAME.xiidm. Prints why one is refused.
 */
public final class Resave {

    private Resave() {
    }

    public static void main(String[] files) {
        for (String file : files) {
            String name = Path.of(file).getFileName().toString();
            try {
                Network network = Network.read(Path.of(file));
                if (name.contains("-1.0.")) {
                    network = resave(network, "iidm.export.xml.faultHistory.version", "1.0");
                }
                // PowSyBl 6.8 cannot restore an anonymized tie line.
                network.getTieLineStream().toList().forEach(TieLine::remove);
                resave(network, "iidm.export.xml.anonymised", "true")
                        .write("XIIDM", options("iidm.export.xml.version", "1.14"), Path.of(name + ".xiidm"));
            } catch (PowsyblException e) {
                System.out.println(name + ": " + e.getMessage());
            }
        }
    }

    private static Network resave(Network network, String option, String value) {
        Network read = network;
        Path file = null;
        for (String format : List.of("BIIDM", "JIIDM", "XIIDM")) {
            file = Path.of(option.replace('.', '-') + "." + format.toLowerCase());
            read.write(format, options(option, value), file);
            read = Network.read(file);
        }
        NetworkSerDe.validate(file);
        return read;
    }

    private static Properties options(String option, String value) {
        Properties options = new Properties();
        options.put(option, value);
        return options;
    }
}
