package shop.service;

import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

@Service
public class Catalog {
  @Value("${shop.greeting}")
  private String greeting;

  @Value("${shop.name}")
  private String name;

  @Value("${shop.sizes}")
  private String[] sizes;

  @Value("${shop.absent:#{null}}")
  private String absent;

  @Value("${file.separator}")
  private String separator;

  private String stage;

  public void setStage(String stage) {
    this.stage = stage;
  }

  public String describe() {
    return String.join("|", greeting, name, List.of(sizes).toString(), absent, separator, stage);
  }
}
