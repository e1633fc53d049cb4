package records;

import com.j256.ormlite.dao.BaseDaoImpl;
import com.j256.ormlite.dao.Dao;
import com.j256.ormlite.dao.DaoManager;
import com.j256.ormlite.field.DatabaseField;
import com.j256.ormlite.jdbc.JdbcConnectionSource;
import com.j256.ormlite.logger.Level;
import com.j256.ormlite.logger.Logger;
import com.j256.ormlite.support.ConnectionSource;
import com.j256.ormlite.table.DatabaseTable;
import com.j256.ormlite.table.TableUtils;
import java.sql.SQLException;

public class Main {
    @DatabaseTable(daoClass = Accounts.class)
    public static class Account {
        @DatabaseField(generatedId = true)
        private int id;
        @DatabaseField
        private String owner;
        @DatabaseField(useGetSet = true)
        private Integer credit;

        Account() {
        }

        Account(String owner) { this.owner = owner; }

        public Integer getCredit() { return credit; }
        public void setCredit(Integer credit) { this.credit = credit; }
    }

    public static class Accounts extends BaseDaoImpl<Account, Integer> {
        public Accounts(ConnectionSource source) throws SQLException { super(source, Account.class); }
    }

    static String describe(Account account) {
        return "found " + (account instanceof Account);
    }

    public static void main(String[] args) throws Exception {
        Logger.setGlobalLogLevel(Level.OFF);
        try (ConnectionSource source = new JdbcConnectionSource("jdbc:h2:mem:records")) {
            TableUtils.createTable(source, Account.class);
            Dao<Account, Integer> accounts = DaoManager.createDao(source, Account.class);
            Account first = new Account("ann");
            accounts.create(first);
            Account read = accounts.queryForEq("owner", "ann").get(0);
            System.out.println(first.id + " " + read.owner + " " + read.getCredit());
            System.out.println(describe(accounts.queryForId(7)));
        }
    }
}
