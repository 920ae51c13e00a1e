package tags;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;

public class Order {
  private String name;
  private Integer count;
  @NumberFormat(pattern = "#,##0.00") private BigDecimal price;
  @DateTimeFormat(pattern = "dd/MM/yyyy") private LocalDate due;
  private Date placed;
  private boolean gift;
  private Boolean rush;
  private Size size;
  private Set<Size> sizes;
  private String[] notes;
  private List<Integer> numbers;
  private Shop shop;
  private List<Shop> shops;
  private Line first = new Line();
  private Line absent;
  private List<Line> lines = new ArrayList<>(List.of(new Line()));
  private Map<String, String> extras = new TreeMap<>();

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public Integer getCount() {
    return count;
  }

  public void setCount(Integer count) {
    this.count = count;
  }

  public BigDecimal getPrice() {
    return price;
  }

  public void setPrice(BigDecimal price) {
    this.price = price;
  }

  public LocalDate getDue() {
    return due;
  }

  public void setDue(LocalDate due) {
    this.due = due;
  }

  public Date getPlaced() {
    return placed;
  }

  public void setPlaced(Date placed) {
    this.placed = placed;
  }

  public boolean isGift() {
    return gift;
  }

  public void setGift(boolean gift) {
    this.gift = gift;
  }

  public Boolean getRush() {
    return rush;
  }

  public void setRush(Boolean rush) {
    this.rush = rush;
  }

  public Size getSize() {
    return size;
  }

  public void setSize(Size size) {
    this.size = size;
  }

  public Set<Size> getSizes() {
    return sizes;
  }

  public void setSizes(Set<Size> sizes) {
    this.sizes = sizes;
  }

  public String[] getNotes() {
    return notes;
  }

  public void setNotes(String[] notes) {
    this.notes = notes;
  }

  public List<Integer> getNumbers() {
    return numbers;
  }

  public void setNumbers(List<Integer> numbers) {
    this.numbers = numbers;
  }

  public Shop getShop() {
    return shop;
  }

  public void setShop(Shop shop) {
    this.shop = shop;
  }

  public List<Shop> getShops() {
    return shops;
  }

  public void setShops(List<Shop> shops) {
    this.shops = shops;
  }

  public Line getFirst() {
    return first;
  }

  public void setFirst(Line first) {
    this.first = first;
  }

  public Line getAbsent() {
    return absent;
  }

  public void setAbsent(Line absent) {
    this.absent = absent;
  }

  public List<Line> getLines() {
    return lines;
  }

  public void setLines(List<Line> lines) {
    this.lines = lines;
  }

  public Map<String, String> getExtras() {
    return extras;
  }

  public void setExtras(Map<String, String> extras) {
    this.extras = extras;
  }

  public enum Size {
    SMALL,
    LARGE;

    public String getTitle() {
      return "<" + ordinal() + ">";
    }

    @Override
    public String toString() {
      return name().toLowerCase() + " size";
    }
  }

  public static class Line {
    private String item;

    public String getItem() {
      return item;
    }

    public void setItem(String item) {
      this.item = item;
    }
  }

  /** Has a formatter. */
  public static class Shop {
    private final int id;

    public Shop(int id) {
      this.id = id;
    }

    public int getId() {
      return id;
    }

    public String getTitle() {
      return "Shop & " + id;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Shop shop && shop.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }

    @Override
    public String toString() {
      return "shop number " + id;
    }
  }
}
