package dev.vitrine.graphql.schema;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.version.ApiVersion;
import graphql.TypeResolutionEnvironment;
import graphql.language.Document;
import graphql.language.FieldDefinition;
import graphql.language.ObjectTypeDefinition;
import graphql.schema.DataFetcher;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.TypeResolver;
import graphql.schema.idl.FieldWiringEnvironment;
import graphql.schema.idl.InterfaceWiringEnvironment;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.SchemaPrinter;
import graphql.schema.idl.UnionWiringEnvironment;
import graphql.schema.idl.WiringFactory;
import org.jspecify.annotations.Nullable;

/** Joins SDL and resolvers, wrapping each resolver as its field's directives and place require. */
public record SchemaAssembler(Wiring wiring, Access access, ApiVersion version) implements WiringFactory {

    public GraphQLSchema assemble(Document sdl) {
        RuntimeWiring.Builder runtime = RuntimeWiring.newRuntimeWiring().wiringFactory(this);
        CustomScalars.ALL.forEach(runtime::scalar);
        return new SchemaGenerator()
                .makeExecutableSchema(new SchemaParser().buildRegistry(ListLengths.describeIn(sdl)), runtime.build());
    }

    public static String print(Document sdl) {
        return new SchemaPrinter().print(ListLengths.describeIn(sdl));
    }

    @Override
    public boolean providesDataFetcher(FieldWiringEnvironment environment) {
        return environment.getParentType() instanceof ObjectTypeDefinition;
    }

    @Override
    public DataFetcher<?> getDataFetcher(FieldWiringEnvironment environment) {
        String type = requireNonNull(environment.getParentType().getName());
        FieldDefinition field = environment.getFieldDefinition();
        boolean mutation = type.equals("Mutation");
        DataFetcher<?> guarded = AuthorizingFetcher.around(
                environment,
                mutation || type.equals("Query"),
                access,
                wiring.fetcherOf(type, field.getName(), version));
        return mutation ? new MutationPayload(guarded) : guarded;
    }

    @Override
    public boolean providesTypeResolver(InterfaceWiringEnvironment environment) {
        return true;
    }

    @Override
    public TypeResolver getTypeResolver(InterfaceWiringEnvironment environment) {
        return this::typeOf;
    }

    @Override
    public boolean providesTypeResolver(UnionWiringEnvironment environment) {
        return true;
    }

    @Override
    public TypeResolver getTypeResolver(UnionWiringEnvironment environment) {
        return this::typeOf;
    }

    private @Nullable GraphQLObjectType typeOf(TypeResolutionEnvironment environment) {
        GraphQLSchema schema = environment.getSchema();
        return wiring.typesOf(requireNonNull(environment.getObject()))
                .map(name -> schema.getType(name) instanceof GraphQLObjectType object ? object : null)
                .filter(type -> type != null
                        && schema.isPossibleType(
                                (GraphQLNamedType) GraphQLTypeUtil.unwrapAll(environment.getFieldType()), type))
                .findFirst()
                .orElse(null);
    }
}
