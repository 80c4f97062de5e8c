package org.toroa.platform.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toroa.models.finding.Place;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.Node;
import org.toroa.models.table.Spelling;
import org.toroa.proto.sefra.v1.RecordsProto;

/** What is stored as text: a kind's own tables and settings, to and from their messages. */
final class TextWire {
    private TextWire() {}

    static RecordsProto.DataTable write(DataTable table) {
        RecordsProto.DataTable.Builder message = RecordsProto.DataTable.newBuilder()
                .setName(table.name())
                .setRow(table.place().row())
                .addAllColumns(table.columns());
        table.lines()
                .forEach(line -> message.addLinesBuilder().setRow(line.row()).addAllCells(line.cells()));
        return message.build();
    }

    static DataTable read(String file, RecordsProto.DataTable message) {
        return new DataTable(
                message.getName(),
                Place.row(file, message.getRow()),
                List.copyOf(message.getColumnsList()),
                message.getLinesList().stream()
                        .map(line -> new DataTable.Line(line.getRow(), List.copyOf(line.getCellsList())))
                        .toList());
    }

    static RecordsProto.SettingNode write(String name, Node node) {
        RecordsProto.SettingNode.Builder message = RecordsProto.SettingNode.newBuilder()
                .setName(name)
                .setKey(node.key())
                .setFile(node.place().file())
                .setRow(node.place().row())
                .setForm(Spelling.of(node.form()))
                .setValue(node.value());
        node.entries().forEach((key, entry) -> message.addChildren(write(key, entry)));
        node.items().forEach(item -> message.addChildren(write("", item)));
        return message.build();
    }

    static Node read(RecordsProto.SettingNode message) {
        Place place = Place.row(message.getFile(), message.getRow());
        Map<String, Node> fields = new LinkedHashMap<>();
        return switch (Spelling.read(Node.Form.class, message.getForm())) {
            case ABSENT -> Node.absent(message.getKey(), place);
            case VALUE -> Node.value(message.getKey(), place, message.getValue());
            case LIST ->
                Node.list(
                        message.getKey(),
                        place,
                        message.getChildrenList().stream().map(TextWire::read).toList());
            case SECTION -> {
                message.getChildrenList().forEach(child -> fields.put(child.getName(), read(child)));
                yield Node.section(message.getKey(), place, fields);
            }
        };
    }
}
