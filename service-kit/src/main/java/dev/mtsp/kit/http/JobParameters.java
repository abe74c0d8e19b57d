package dev.mtsp.kit.http;

import dev.mtsp.formats.JobOption;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Writes the options of a job into the OpenAPI document, from which the dashboard has its form. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class JobParameters implements OASFilter {
  private static final String FORMAT_HELP =
      "Refuses a problem whose plan cannot be written in this format.";

  @Override
  public Operation filterOperation(Operation operation) {
    if ("submitJob".equals(operation.getOperationId())) {
      JobOption.all().forEach(option -> describe(option, operation));
    }
    return operation;
  }

  private static void describe(JobOption option, Operation submit) {
    submit.addParameter(
        OASFactory.createParameter()
            .name(option.name())
            .in(Parameter.In.QUERY)
            .description(option.scope() == JobOption.Scope.OUTPUT ? FORMAT_HELP : option.help())
            .schema(schemaOf(option).title(option.title())));
    if (option.kind() == JobOption.Kind.FILE) {
      Schema part = of(SchemaType.STRING).format("binary").description(option.help());
      Schema form =
          submit.getRequestBody().getContent().getMediaType("multipart/form-data").getSchema();
      form.addProperty(option.name(), part);
    }
  }

  private static Schema schemaOf(JobOption option) {
    Schema schema =
        switch (option.kind()) {
          case TEXT, FILE -> of(SchemaType.STRING);
          case WHOLE -> of(SchemaType.INTEGER);
          case NUMBER -> of(SchemaType.NUMBER);
          case FLAG -> of(SchemaType.BOOLEAN);
          case REPEATED -> of(SchemaType.ARRAY).items(of(SchemaType.STRING));
        };
    option.choices().forEach(schema::addEnumeration);
    return schema;
  }

  private static Schema of(SchemaType type) {
    return OASFactory.createSchema().addType(type);
  }
}
