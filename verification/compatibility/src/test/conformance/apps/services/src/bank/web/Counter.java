package bank.web;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import bank.data.Accounts;
import bank.service.Teller;
import org.springframework.dao.DataAccessException;

@RestController
public class Counter {
  private final Teller teller;
  @Autowired private Accounts accounts;
  @Autowired private Locale abroad;

  @Autowired
  @Qualifier("home")
  private Locale locale;

  public Counter(Teller teller) {
    this.teller = teller;
  }

  @GetMapping("/balances")
  public List<Integer> balances() {
    return accounts.balances();
  }

  @GetMapping("/locales")
  public String locales() {
    return locale + " " + abroad;
  }

  @PostMapping("/pay")
  public void pay(int amount) {
    teller.pay(amount);
  }

  @PostMapping("/batch")
  public void batch(MultipartFile amounts) throws IOException {
    teller.payAll(amounts);
  }

  @ExceptionHandler(DataAccessException.class)
  @ResponseStatus(HttpStatus.CONFLICT)
  public String refused() {
    return "refused";
  }
}
