package dev.vitrine.graphql.schema;

import static java.util.stream.Collectors.toMap;

import graphql.language.Definition;
import graphql.language.Document;
import graphql.language.FieldDefinition;
import graphql.language.InterfaceTypeDefinition;
import graphql.language.ObjectTypeDefinition;
import graphql.language.Type;
import graphql.language.TypeName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each object type the fields of its interfaces that it does not define itself, so they come and go together. */
final class InterfaceFields {
    private InterfaceFields() {}

    static Document applyTo(Document sdl) {
        Map<String, List<FieldDefinition>> interfaces = sdl.getDefinitionsOfType(InterfaceTypeDefinition.class).stream()
                .collect(toMap(InterfaceTypeDefinition::getName, InterfaceTypeDefinition::getFieldDefinitions));
        Document.Builder complete = Document.newDocument();
        for (Definition<?> definition : sdl.getDefinitions()) {
            complete.definition(
                    definition instanceof ObjectTypeDefinition type ? inherit(type, interfaces) : definition);
        }
        return complete.build();
    }

    private static ObjectTypeDefinition inherit(
            ObjectTypeDefinition type, Map<String, List<FieldDefinition>> interfaces) {
        var fields = new LinkedHashMap<String, FieldDefinition>();
        type.getFieldDefinitions().forEach(field -> fields.put(field.getName(), field));
        for (Type<?> implemented : type.getImplements()) {
            interfaces
                    .getOrDefault(((TypeName) implemented).getName(), List.of())
                    .forEach(field -> fields.putIfAbsent(field.getName(), field));
        }
        return type.transform(complete -> complete.fieldDefinitions(List.copyOf(fields.values())));
    }
}
