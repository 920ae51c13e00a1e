package bank.data;

import java.util.List;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;

public interface Accounts {
  @Select("select balance from account order by name")
  List<Integer> balances();

  @Update("update account set balance = balance + #{amount} where name = #{name}")
  void add(@Param("name") String name, @Param("amount") int amount);
}
