package handlers;

import java.util.Map;
import java.util.TreeMap;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.validation.BindingResult;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ViewResolverRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.support.AbstractAnnotationConfigDispatcherServletInitializer;

public class Startup extends AbstractAnnotationConfigDispatcherServletInitializer {
  @Configuration
  @EnableWebMvc
  @ComponentScan
  static class Config implements WebMvcConfigurer {
    /** Shows the view's name and the model. */
    @Override
    public void configureViewResolvers(ViewResolverRegistry registry) {
      registry.viewResolver(
          (name, locale) ->
              name.contains(":")
                  ? null
                  : (model, request, response) -> {
                    Map<String, Object> shown = new TreeMap<>();
                    model.forEach(
                        (key, value) -> {
                          if (value instanceof BindingResult result)
                            shown.put("errors." + result.getObjectName(), result.getErrorCount());
                          else shown.put(key, value);
                        });
                    response.setContentType("text/plain;charset=UTF-8");
                    response.getWriter().print(name + " " + shown);
                  });
      registry.jsp();
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry.addInterceptor(new Later.Trace()).addPathPatterns("/later/traced");
    }
  }

  @Override
  protected Class<?>[] getRootConfigClasses() {
    return null;
  }

  @Override
  protected Class<?>[] getServletConfigClasses() {
    return new Class<?>[] {Config.class};
  }

  @Override
  protected String[] getServletMappings() {
    return new String[] {"/"};
  }
}
