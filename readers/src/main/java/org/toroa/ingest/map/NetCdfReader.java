package org.toroa.ingest.map;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.finding.Words;

/** Reads one variable of a NetCDF file, on latitude, longitude and perhaps time, in any order. */
final class NetCdfReader {
    private final MapInput input;
    private final NetCdfAxes axes;

    private NetCdfReader(MapInput input, List<NetCdfVariable> variables) {
        this.input = input;
        axes = new NetCdfAxes(input, variables);
    }

    static List<GriddedMap> read(MapInput input) throws IOException {
        byte[] bytes = input.bytes();
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.startsWith("CDF")) {
            return new NetCdfReader(input, ClassicNetCdf.variables(input, bytes)).maps();
        }
        if (!start.equals("\211HDF")) {
            throw input.fault("This is not a NetCDF file, whatever its name says.", "Export the map again.");
        }
        try (HdfFile file = HdfFile.fromBytes(bytes)) {
            return new NetCdfReader(input, Hdf5Variable.variables(input, file)).maps();
        }
    }

    private List<GriddedMap> maps() {
        NetCdfVariable variable = choose();
        checkGeographic(variable);
        List<String> dimensions = variable.dimensions();
        List<Integer> shape = variable.shape();
        int lat = -1;
        int lon = -1;
        int time = -1;
        for (int i = 0; i < shape.size(); i++) {
            if (lat < 0 && axes.isLatitude(dimensions.get(i))) {
                lat = i;
            } else if (lon < 0 && axes.isLongitude(dimensions.get(i))) {
                lon = i;
            } else if (shape.get(i) != 1) {
                if (time >= 0) {
                    throw input.fault(
                            "The variable " + Words.quote(variable.name()) + " varies along both "
                                    + Words.quote(dimensions.get(time)) + " and " + Words.quote(dimensions.get(i))
                                    + ".",
                            "Keep only latitude, longitude and time.");
                }
                time = i;
            }
        }
        int layers = time < 0 ? 1 : shape.get(time);
        int rows = shape.get(lat);
        int columns = shape.get(lon);
        LayerMonths.checkCount(input, layers);
        input.checkSize(rows, columns, layers);
        List<List<Integer>> months = time < 0 ? LayerMonths.UNSTATED : axes.months(dimensions.get(time), layers);
        Raster raster = new Raster(
                input,
                axes.spans(dimensions.get(lat), rows),
                axes.spans(dimensions.get(lon), columns),
                layers,
                StatedUnit.of(input, variable.text("units")));
        NetCdfValues values = new NetCdfValues(input, variable);
        int layerStride = stride(shape, time);
        int rowStride = stride(shape, lat);
        int columnStride = stride(shape, lon);
        for (int layer = 0; layer < layers; layer++) {
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    raster.add(
                            layer,
                            row,
                            column,
                            values.get(layer * layerStride + row * rowStride + column * columnStride));
                }
            }
        }
        if (values.invalid() > 0) {
            input.warn(
                    "The variable has " + Words.count(values.invalid(), "value")
                            + " outside its own valid range, read as no birds.",
                    "If they are real, correct valid_range, valid_min or valid_max.");
        }
        return raster.maps(months);
    }

    private NetCdfVariable choose() {
        List<NetCdfVariable> maps = axes.variables().stream()
                .filter(variable -> variable.type().isPresent()
                        && variable.dimensions().stream().anyMatch(axes::isLatitude)
                        && variable.dimensions().stream().anyMatch(axes::isLongitude))
                .toList();
        if (maps.isEmpty()) {
            axes.variables().forEach(this::checkGeographic);
            throw input.fault(
                    "No variable lies on axes of latitude and longitude.",
                    "Give the axes the units degrees_north and degrees_east, outside any group, or reproject the map to"
                            + " EPSG:4326.");
        }
        List<String> names = maps.stream().map(NetCdfVariable::name).toList();
        String listed = Words.all(names.stream().map(Words::quote).toList());
        String wanted = input.options().variable();
        if (wanted.isEmpty() && maps.size() > 1) {
            throw input.fault(
                    "The file holds several maps: " + listed + ".",
                    "Choose one with variable: NAME for this file under files: in toroa.yaml.");
        }
        if (!wanted.isEmpty() && !names.contains(wanted)) {
            throw input.fault(
                    "The file has no map called " + Words.quote(wanted) + ". It holds " + listed + ".",
                    Words.didYouMean(wanted, names) + "Correct the setting variable in toroa.yaml.");
        }
        return maps.get(wanted.isEmpty() ? 0 : names.indexOf(wanted));
    }

    private void checkGeographic(NetCdfVariable variable) {
        axes.variable(variable.text("grid_mapping")).ifPresent(mapping -> {
            String name = mapping.text("grid_mapping_name");
            if (!name.isEmpty() && !name.equals("latitude_longitude")) {
                throw input.projected(name);
            }
            if (mapping.number("longitude_of_prime_meridian", 0) != 0) {
                throw input.projected("latitude_longitude from another meridian");
            }
            Stream.of("crs_wkt", "spatial_ref")
                    .map(mapping::text)
                    .filter(text -> text.contains("["))
                    .forEach(text -> Wkt.checkGeographic(input, text));
        });
    }

    private static int stride(List<Integer> shape, int dimension) {
        return shape.stream().skip(dimension + 1L).reduce(1, Math::multiplyExact);
    }
}
