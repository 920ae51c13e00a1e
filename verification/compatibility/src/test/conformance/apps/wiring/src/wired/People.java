package wired;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.beans.PropertyEditorSupport;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

@Controller
public class People {
  public static class Team {
    private int id;

    public Team() {}

    Team(int id) {
      this.id = id;
    }

    public int getId() { return id; }
    public void setId(int id) { this.id = id; }
    public String getName() { return "team " + id; }

    @Override
    public boolean equals(Object other) {
      return other instanceof Team team && team.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  public static class Person {
    @Size(min = 2, max = 5) private String name = "Ann";
    @Size(min = 2, message = "{too.young}") private String nick;
    private Integer age;
    private Team team = new Team(2);
    private Set<Team> others = new java.util.LinkedHashSet<>();
    private final Map<String, String> extra = new TreeMap<>();

    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public String getNick() { return nick; }
    public void setNick(String nick) { this.nick = nick; }
    public Integer getAge() { return age; }
    public void setAge(Integer age) { this.age = age; }
    public Team getTeam() { return team; }
    public void setTeam(Team team) { this.team = team; }
    public Set<Team> getOthers() { return others; }
    public void setOthers(Set<Team> others) { this.others = others; }
    public Map<String, String> getExtra() { return extra; }
  }

  @Autowired private ApplicationContext context;
  @Autowired private MessageSource messages;
  @Autowired private Map<String, Parts.Store<?>> stores;
  @Autowired private Parts.Cart cart;
  @Autowired private Parts.Peer peer;
  @jakarta.annotation.Resource private Parts.Store<?> numbers;
  @Autowired(required = false) private List<Runnable> none;
  @Value("${owner}") private String owner;
  @Value("${missing:}") private String[] nothing;
  @Value("classpath:public/robots.txt") private Resource robots;

  @InitBinder("person")
  void teams(WebDataBinder binder) {
    binder.registerCustomEditor(Team.class, new PropertyEditorSupport() {
      @Override
      public void setAsText(String text) {
        setValue(new Team(Integer.parseInt(text)));
      }

      @Override
      public String getAsText() {
        return getValue() == null ? "" : String.valueOf(((Team) getValue()).getId());
      }
    });
  }

  @RequestMapping("/person")
  void person(@Valid Person person, BindingResult result, Model model, @RequestParam(defaultValue = "false") boolean reject) {
    if (reject) {
      result.reject("mismatch");
      result.addError(new FieldError("person", "age", "taken"));
    }
    model.addAttribute("teams", List.of(new Team(1), new Team(2)));
  }

  @GetMapping("/beans")
  @ResponseBody
  String beans() {
    context.publishEvent("event");
    return Arrays.asList(
            new TreeSet<>(stores.keySet()), peer.counter.store.kind(), peer.self == peer, Parts.Peer.shared.kind(), numbers.kind(),
            none, owner, nothing.length, robots.exists(), Parts.LOG, List.of(context.getBeanNamesForType(Parts.URLCounter.class)),
            context.getBean("settings"))
        .toString();
  }

  @GetMapping("/count")
  @ResponseBody
  String count() {
    return messages.getMessage("count", new Object[] {1234, new Date(1_000_000_000_000L)}, LocaleContextHolder.getLocale());
  }

  @GetMapping("/add")
  String add(RedirectAttributes redirect) {
    redirect.addFlashAttribute("note", "added " + cart.add());
    return "redirect:/text";
  }

  @GetMapping("/view")
  RedirectView view(RedirectAttributes redirect) {
    redirect.addAttribute("tags", List.of("a", "b")).addAttribute("q", "a &");
    return new RedirectView("/text#top", true);
  }
}
