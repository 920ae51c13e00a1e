package shop.web;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.Arrays;
import java.util.Date;
import org.springframework.format.annotation.DateTimeFormat;

public class Order {
  public enum Cut { SMALL, LARGE }

  private Long id;
  @NotBlank private String name;
  @Min(1) private Integer count;
  @DateTimeFormat(pattern = "yyyy-MM-dd") private Date day;
  private Cut size;
  private Boolean gift;
  private String[] tags;
  private String uName;
  private java.sql.Date due;
  private char grade;

  public Long getId() { return id; }
  public void setId(Long id) { this.id = id; }
  public String getName() { return name; }
  public Order setName(String name) { this.name = name; return this; }
  public Integer getCount() { return count; }
  public void setCount(Integer count) { this.count = count; }
  public Date getDay() { return day; }
  public void setDay(Date day) { this.day = day; }
  public Cut getSize() { return size; }
  public void setSize(Cut size) { this.size = size; }
  public Boolean getGift() { return gift; }
  public void setGift(Boolean gift) { this.gift = gift; }
  public String[] getTags() { return tags; }
  public void setTags(String[] tags) { this.tags = tags; }
  public String getuName() { return uName; }
  public void setuName(String uName) { this.uName = uName; }
  public java.sql.Date getDue() { return due; }
  public void setDue(java.sql.Date due) { this.due = due; }
  public char getGrade() { return grade; }
  public void setGrade(char grade) { this.grade = grade; }

  @Override
  public String toString() {
    return Arrays.asList(id, name, count, size, gift, Arrays.toString(tags), uName, due, (int) grade).toString();
  }
}
