package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table of towers. */
final class TowerTable {

    private static final String TOWER = "tower";
    private static final String KM = "km";
    private static final String LATITUDE = "latitude";
    private static final String LONGITUDE = "longitude";

    static final Layout LAYOUT = new Layout(
            List.of(Column.LINE_ID, Column.text(TOWER, "tower id", "tower no", "tower number", "tower name", "structure", "pylon"),
                    Column.number(KM).or(Unit.KILOMETRES, "", "distance", "chainage")),
            List.of(Column.number(LATITUDE).or(Unit.orUnnamed(Unit.DEGREES), LATITUDE, "lat"),
                    Column.number(LONGITUDE).or(Unit.orUnnamed(Unit.DEGREES), LONGITUDE, "lon", "long", "lng")));

    private TowerTable() {
    }

    /** Each line's towers, in order from side 1. */
    static Map<String, List<Tower>> read(Table table) {
        Map<String, List<Tower>> towers = new LinkedHashMap<>();
        Map<List<String>, Integer> rowOfTower = new HashMap<>();
        table.forEachRow((row, line) -> {
            Tower tower = new Tower(row.requiredText(TOWER), row.requiredDecimal(KM), position(row));
            Integer earlier = rowOfTower.putIfAbsent(List.of(line.getId(), tower.name()), row.number());
            if (earlier != null) {
                throw new BadRowException("the tower " + Row.quoted(tower.name()) + " of this line is already in row " + earlier);
            }
            towers.computeIfAbsent(line.getId(), id -> new ArrayList<>()).add(tower);
        });
        towers.replaceAll((id, unordered) -> unordered.stream().sorted(Comparator.comparingDouble(Tower::km)).toList());
        return towers;
    }

    private static Optional<GeoPoint> position(Row row) {
        if (row.text(LATITUDE).isEmpty() && row.text(LONGITUDE).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new GeoPoint(row.requiredDecimal(LATITUDE), row.requiredDecimal(LONGITUDE)));
    }
}
