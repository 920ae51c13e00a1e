package io.foyer.config.xml;

import io.foyer.beans.internal.Definition;
import io.foyer.beans.xml.NamespaceReader;
import io.foyer.beans.xml.XmlBeans;
import io.foyer.beans.xml.XmlElement;
import io.foyer.config.internal.ModelPart;
import io.foyer.config.internal.MvcModel;
import io.foyer.routing.MappedInterceptor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Reads the elements of the {@code mvc:} namespace. Each becomes a bean that adds to the
 * dispatcher's model when the dispatcher is assembled. Found by the container as a service.
 */
public final class MvcNamespace implements NamespaceReader {
  private final Set<String> names = new HashSet<>();

  public MvcNamespace() {}

  @Override
  public String namespace() {
    return "http://www.springframework.org/schema/mvc";
  }

  @Override
  public void read(XmlElement element, XmlBeans beans) {
    if (element.name().equals("interceptors")) {
      readInterceptors(element, beans);
      return;
    }
    MvcElements reader = new MvcElements(beans);
    BiConsumer<MvcModel, ModelPart> step =
        switch (element.name()) {
          case "annotation-driven" -> reader.annotationDriven(element);
          case "view-resolvers" -> reader.viewResolvers(element);
          case "resources" -> PathElements.resources(element);
          case "default-servlet-handler" -> PathElements.defaultServletHandler(element);
          case "view-controller" -> PathElements.viewController(element);
          case "redirect-view-controller" -> PathElements.redirectViewController(element);
          case "status-controller" -> PathElements.statusController(element);
          case "cors" -> PathElements.cors(element);
          default -> null;
        };
    if (step == null) {
      element.unsupported();
      return;
    }
    beans.define(
        definition(ModelPart.class, element)
            .argument(element.place())
            .argument(reader.recipes)
            .argument(step));
  }

  /** Interceptors become beans, which apply to the mappings that the application declares too. */
  private void readInterceptors(XmlElement element, XmlBeans beans) {
    for (XmlElement child : element.children()) {
      List<String> included = new ArrayList<>();
      List<String> excluded = new ArrayList<>();
      List<Object> interceptors = new ArrayList<>();
      for (XmlElement part :
          child.name().equals("interceptor") ? child.children() : List.of(child)) {
        switch (part.name()) {
          case "mapping" -> included.add(part.required("path"));
          case "exclude-mapping" -> excluded.add(part.required("path"));
          default -> interceptors.add(beans.value(part));
        }
      }
      if (interceptors.size() != 1) {
        child.problem(
            "<mvc:interceptor> needs exactly one <bean> or <ref>, and has "
                + interceptors.size()
                + ".");
        continue;
      }
      beans.define(
          definition(MappedInterceptor.class, child)
              .argument(included.toArray(new String[0]))
              .argument(excluded.toArray(new String[0]))
              .argument(interceptors.get(0)));
    }
  }

  /**
   * Names a bean after its place. When the root context and a dispatcher read the same file, the
   * dispatcher's bean then hides the root's, and nothing applies twice.
   */
  private Definition definition(Class<?> type, XmlElement element) {
    String name = "mvc:" + element.name() + "@" + element.place();
    while (!names.add(name)) {
      name += "'";
    }
    return new Definition(type, element.place()).named(name);
  }
}
