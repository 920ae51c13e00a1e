package wired;

import jakarta.annotation.PostConstruct;
import java.io.File;
import java.io.Serializable;
import java.net.URI;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.event.EventListener;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;
import org.springframework.web.context.WebApplicationContext;

public class Parts {
  static final List<String> LOG = new ArrayList<>();

  public interface Store<T> {
    String kind();
  }

  @Repository
  static class Texts implements Store<String> {
    @Override
    public String kind() {
      return "texts";
    }
  }

  @Repository("numbers")
  static class Numbers implements Store<Integer> {
    @Override
    public String kind() {
      return "numbers";
    }
  }

  abstract static class Crud<T> {
    @Autowired Store<T> store;
  }

  @Service
  static class URLCounter extends Crud<Integer> implements InitializingBean {
    @Autowired Peer peer;

    @PostConstruct
    private void ready() {
      LOG.add("constructed");
    }

    @Override
    public void afterPropertiesSet() {
      LOG.add("set");
    }
  }

  @Service
  static class Peer {
    static Store<String> shared;
    @Autowired URLCounter counter;
    @Autowired Peer self;

    @Autowired
    void share(Store<String> store) {
      shared = store;
    }

    @EventListener
    void heard(String event) {
      LOG.add(event);
    }
  }

  @Component("cart")
  @Scope(value = WebApplicationContext.SCOPE_SESSION, proxyMode = ScopedProxyMode.TARGET_CLASS)
  public static class Cart implements Serializable {
    private int items;

    public int add() {
      return ++items;
    }

    public int getItems() {
      return items;
    }
  }

  public static class Settings {
    private final Map<String, Object> values = new TreeMap<>();

    public void setURL(URI value) { values.put("url", value); }
    public void setPorts(int[] value) { values.put("ports", Arrays.toString(value)); }
    public void setLimits(Map<String, Long> value) { values.put("limits", value); }
    public void setType(Class<?> value) { values.put("type", value.getSimpleName()); }
    public void setUnit(java.util.concurrent.TimeUnit value) { values.put("unit", value); }
    public void setFolder(File value) { values.put("folder", value.getName()); }
    public void setZone(TimeZone value) { values.put("zone", value.getID()); }
    public void setPattern(java.util.regex.Pattern value) { values.put("pattern", value); }
    public void setFile(Resource value) { values.put("file", value.exists()); }
    public void setNames(Set<String> value) { values.put("names", value); }
    public void setOn(boolean value) { values.put("on", value); }
    public void setSize(int value) { values.put("size", value); }
    public void setFormat(SimpleDateFormat value) { values.put("format", value.toPattern()); }

    @Override
    public String toString() {
      return values.toString();
    }
  }
}
