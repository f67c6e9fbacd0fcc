package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TieLine;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** Finds the line, tie line or unpaired dangling line that a row names, or says what the row may have meant. */
final class LineFinder {

    private final Network network;
    private NearestId nearest;

    LineFinder(Network network) {
        this.network = network;
    }

    Optional<Identifiable<?>> find(Row row) {
        // Ids of some formats end in a space, and an accented letter is one character or two, by the program that wrote it.
        String id = row.text(Layout.LINE_ID);
        return find(row.raw(Layout.LINE_ID)).or(() -> find(id)).or(() -> find(Normalizer.normalize(id, Normalizer.Form.NFC)))
                .or(() -> find(Normalizer.normalize(id, Normalizer.Form.NFD)));
    }

    Identifiable<?> require(Row row) {
        return find(row).orElseThrow(() -> new BadRowException(explain(row.requiredText(Layout.LINE_ID)) + row.encodingHint(Layout.LINE_ID)));
    }

    private Optional<Identifiable<?>> find(String id) {
        return id.isEmpty() ? Optional.empty() : NetworkLine.find(network, id).map(NetworkLine::element);
    }

    private String explain(String id) {
        if (nearest == null) {
            nearest = new NearestId();
            NetworkLine.all(network).forEach(line -> offer(line.element()));
        }
        Identifiable<?> other = network.getIdentifiable(id);
        String problem = other == null ? "the network has no line " + Row.quoted(id)
                : Row.quoted(id) + " is a " + other.getType().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", not a line or a tie line";
        return problem + nearest.to(id).map(near -> ". The nearest id is " + Row.quoted(near)).orElse("");
    }

    /** People write a line's name, or the id of a tie line's half, for its id. */
    private void offer(Identifiable<?> line) {
        nearest.add(line.getId(), line.getId());
        line.getOptionalName().ifPresent(name -> nearest.add(name, line.getId()));
        if (line instanceof TieLine tie) {
            nearest.add(tie.getTerminal1().getConnectable().getId(), line.getId());
            nearest.add(tie.getTerminal2().getConnectable().getId(), line.getId());
        }
    }
}
