package shop.web;

import org.springframework.core.convert.converter.Converter;

public record Sku(String group, int number) {
  public static class Reader implements Converter<String, Sku> {
    @Override
    public Sku convert(String text) {
      return new Sku(text.substring(0, 1), Integer.parseInt(text.substring(1)));
    }
  }
}
