package org.toroa.platform.wire;

import java.util.stream.IntStream;
import org.toroa.models.cube.Cube;
import org.toroa.models.cube.DensityMap;
import org.toroa.models.grid.Grid;
import org.toroa.proto.sefra.v1.ProductsProto;

/** The cube to and from its message. */
public final class CubeWire {
    private CubeWire() {}

    public static ProductsProto.Cube write(Cube cube) {
        ProductsProto.Cube.Builder message =
                ProductsProto.Cube.newBuilder().setGridDegrees(cube.grid().degrees());
        cube.effort().forEach(row -> message.addEffort(FishingWire.write(row)));
        cube.given().forEach(row -> message.addOverlap(FishingWire.write(row)));
        for (DensityMap map : cube.maps()) {
            ProductsProto.DensityMap.Builder cells =
                    message.addMapsBuilder().setSpecies(map.species()).setMonth(map.month());
            for (int cell : map.cells()) {
                cells.addCells(cell).addDensity(map.at(cell));
            }
        }
        return message.build();
    }

    public static Cube read(ProductsProto.Cube message) {
        return new Cube(
                new Grid(message.getGridDegrees()),
                message.getEffortList().stream()
                        .map(row -> FishingWire.read("", row))
                        .toList(),
                message.getMapsList().stream().map(CubeWire::read).toList(),
                message.getOverlapList().stream()
                        .map(row -> FishingWire.read("", row))
                        .toList());
    }

    private static DensityMap read(ProductsProto.DensityMap map) {
        return new DensityMap(
                map.getSpecies(),
                map.getMonth(),
                IntStream.range(0, map.getCellsCount()).map(map::getCells).toArray(),
                IntStream.range(0, map.getCellsCount())
                        .mapToDouble(map::getDensity)
                        .toArray());
    }
}
