package bank.service;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;
import org.springframework.web.multipart.MultipartFile;
import bank.data.Accounts;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Teller {
  @Autowired private Accounts accounts;

  /** Debits first, so that a credit too large for the column has something to roll back. */
  @Transactional
  public void pay(int amount) {
    accounts.add("ann", -amount);
    accounts.add("bob", amount);
  }

  @Transactional
  public void payAll(MultipartFile amounts) throws IOException {
    for (String amount : new String(amounts.getBytes(), StandardCharsets.UTF_8).split(",")) {
      pay(Integer.parseInt(amount));
    }
  }
}
