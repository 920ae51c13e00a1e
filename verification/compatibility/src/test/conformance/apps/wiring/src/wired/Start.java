package wired;

import jakarta.servlet.ServletContext;
import org.springframework.web.WebApplicationInitializer;
import org.springframework.web.context.ContextLoaderListener;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.filter.DelegatingFilterProxy;
import org.springframework.web.servlet.DispatcherServlet;
import jakarta.servlet.ServletRegistration;

public class Start implements WebApplicationInitializer {
  @Override
  public void onStartup(ServletContext servletContext) {
    servletContext.setInitParameter("owner", "ann");
    AnnotationConfigWebApplicationContext context = new AnnotationConfigWebApplicationContext();
    context.register(Web.class);
    context.setServletContext(servletContext);
    servletContext.addListener(new ContextLoaderListener(context));
    ServletRegistration.Dynamic servlet = servletContext.addServlet("mvc", new DispatcherServlet(context));
    servlet.setLoadOnStartup(1);
    servlet.addMapping("/");
    servletContext.addFilter("gate", new DelegatingFilterProxy("gate")).addMappingForUrlPatterns(null, false, "/gated/*");
  }
}
