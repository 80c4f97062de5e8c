package org.toroa.platform.wire;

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
            message.addMapsBuilder()
                    .setSpecies(map.species())
                    .setMonth(map.month())
                    .setDensity(BiologyWire.write(map.density()));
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
        return new DensityMap(map.getSpecies(), map.getMonth(), BiologyWire.read(map.getDensity()));
    }
}
