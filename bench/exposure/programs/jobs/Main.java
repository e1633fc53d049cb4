package jobs;

import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.Scheduler;
import org.quartz.TriggerBuilder;
import org.quartz.impl.StdSchedulerFactory;

public class Main {
    static final CountDownLatch DONE = new CountDownLatch(1);

    public static class Sweep implements Job {
        private String folder = "none";
        private Integer days = 0;

        public void setFolder(String folder) { this.folder = folder; }
        public void setDays(Integer days) { this.days = days; }

        @Override
        public void execute(JobExecutionContext context) {
            report(context.getMergedJobDataMap().getString("absent"));
            DONE.countDown();
        }

        private void report(String remark) {
            System.out.println(folder + " " + days + " " + remark);
        }
    }

    public static void main(String[] args) throws Exception {
        Properties settings = new Properties();
        settings.put("org.quartz.threadPool.threadCount", "1");
        Scheduler scheduler = new StdSchedulerFactory(settings).getScheduler();
        scheduler.scheduleJob(
            JobBuilder.newJob(Sweep.class).usingJobData("folder", (String) null).usingJobData("days", 7).build(),
            TriggerBuilder.newTrigger().build());
        scheduler.start();
        System.out.println(DONE.await(10, TimeUnit.SECONDS));
        scheduler.shutdown(true);
    }
}
